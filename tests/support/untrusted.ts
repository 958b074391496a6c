/** A Contributor's post, and what its page can run. */

/** The texts as they are stored when a Contributor saves them. */
export const throughKses = (site, sources) =>
	site.php(`return array_map('wp_kses_post', $input);`, sources);

export const contributorOf = (site) =>
	site.php(
		`return username_exists('contributor') ?: wp_insert_user(['user_login' => 'contributor', 'user_pass' => 'password', 'role' => 'contributor']);`,
	);

export const byContributor = async (site) => ({ post_author: await contributorOf(site) });

/** The password keeps a post's scripts off the home page, which other tests load. */
export const protectedByContributor = async (site) => ({
	...(await byContributor(site)),
	post_password: 'a',
});

/** Renders texts as a post that has an older one, which some blocks link to. */
export const render = (site, sources) =>
	site.php(
		`$GLOBALS['post'] = get_post(wp_insert_post(['post_title' => 'New', 'post_date' => '2100-01-01 00:00:00']));
		query_posts(['p' => 1]);
		$pages = array_map(fn ($text) => apply_filters('the_content', $text), $input);
		wp_delete_post($GLOBALS['post']->ID, true);
		return $pages;`,
		sources,
	);

/** Runs in a page or with jsdom's window. For each text, what a browser would run in it, with the rest of a page after it. */
export const runnableIn = (texts, { DOMParser } = window) =>
	texts.map((html) => {
		const page = `<main>${html}</main><footer class="a" id='b'></footer>`;
		return [...new DOMParser().parseFromString(page, 'text/html').querySelectorAll('*')]
			.filter(
				({ localName, attributes }) =>
					/^(?:script|iframe|embed)$/.test(localName) ||
					[...attributes].some(
						({ name, value }) =>
							(name.startsWith('on') && value) ||
							(/href|src|action/.test(name) && /^\s*javascript:/i.test(value)),
					),
			)
			.map((element) => element.cloneNode().outerHTML);
	});

export const runnableOnPages = async (page, site, sources) =>
	page.evaluate(runnableIn, await render(site, sources));
