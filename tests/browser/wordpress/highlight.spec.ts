import { gzipSync } from 'node:zlib';
import { expectAccessible } from '../../support/axe';
import { expect, test } from '../../support/wordpress';

const CODE = 'if (a < 1 && b) {\n\n\tsay("it\'s -- 😀");  \n}';
const escaped = CODE.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const POST = `<pre data-linenumber="9" data-line="2-3" data-title="&lt;a&gt;.js"><code class="language-js">${escaped}</code></pre>`;
const PAGE_BUDGET_BYTES = 15_000;

/** Shows a post, and gives the files of ours that it loaded. */
async function visit(page, site, content) {
	const files = new Map();
	const note = (response) => files.set(/dist\/([^?]+)/.exec(response.url())?.[1], response);
	page.on('response', note);
	await page.goto(await site.permalink(await site.createPost(content)), {
		waitUntil: 'networkidle',
	});
	page.off('response', note);
	return [...files].filter(([name, response]) => name && response.url().includes('verbatim'));
}

const numbersIn = (page, selector) =>
	page.locator(selector).evaluateAll((lines) => lines.map(({ dataset }) => dataset.number));

const drawn = (locator, part) =>
	locator.evaluate((element, name) => getComputedStyle(element, name).content, part);

test('a code block gets colours, numbers and Copy', async ({ page, site }) => {
	expect(await visit(page, site, POST), 'off by default').toEqual([]);
	await site.configure({ highlight: true });
	expect(await visit(page, site, 'Only <code>inline</code> code')).toEqual([]);

	const files = await visit(page, site, POST);
	expect(files.map(([name]) => name).sort()).toEqual(
		['code.css', 'core.js', 'languages/javascript.js', 'page.js'].map(
			(name) => `highlight/${name}`,
		),
	);
	const bodies = await Promise.all(files.map(([, response]) => response.body()));
	expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(
		PAGE_BUDGET_BYTES,
	);
	await expect(page.locator('pre .hljs-keyword')).toHaveText('if');
	expect(await numbersIn(page, '.verbatim-code-line')).toEqual(['9', '10', '11', '12']);
	expect(await numbersIn(page, '.verbatim-code-marked')).toEqual(['10', '11']);
	await expect(page.locator('pre')).toHaveText(/^if [^]*\}$/);
	await expectAccessible(page, 'pre');

	await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.getByRole('button', { name: 'Copy' }).press('Enter');
	await expect(page.getByRole('button', { name: 'Copied' })).toBeFocused();
	expect(await page.evaluate(() => window.navigator.clipboard.readText())).toBe(CODE);
});

test('it suits a dark theme, and keeps the markup of a block', async ({ page, site }) => {
	await site.configure({ highlight: true });
	const linked = '<pre><code class="language-js">if <a href="/a">link</a></code></pre>';
	const unknown = '<pre><code class="language-../x">plain</code></pre>';
	await visit(
		page,
		site,
		`<style>pre{background:#222;color:#eee}pre a{color:inherit}</style>${POST}${linked}${unknown}`,
	);
	await expect(page.locator('pre .hljs-keyword')).toHaveCount(1);
	await expect(page.locator('pre a')).toHaveText('link');
	await expect(page.getByRole('button', { name: 'Copy' })).toHaveCount(3);
	await expectAccessible(page, 'pre');
});

test('it steps aside for another highlighter', async ({ page, site }) => {
	await site.configure({ highlight: true });
	for (const content of [
		`${POST}<script>window.Prism = {};</script>`,
		'<pre><code class="language-js"><span class="token">if</span></code></pre>',
		'<table><tr><td class="line_numbers"><pre>1\n2</pre></td></tr></table><pre class="wp-block-verse">a</pre>',
	]) {
		await visit(page, site, content);
		await expect(page.locator('.verbatim-code, pre button, .hljs-keyword')).toHaveCount(0);
	}
});

test('on a phone, lines wrap or scroll as the theme has it, and the script moves nothing', async ({
	page,
	site,
}) => {
	const long = `/* ${'word '.repeat(30)}\n*/ a();\n`;
	const wrapped = `<pre style="white-space:pre-wrap"><code class="language-js">${long}</code></pre>`;
	await site.configure({ highlight: true });
	await page.setViewportSize({ width: 360, height: 700 });
	const id = await site.createPost(`${wrapped}[js]\n${long}[/js]\n<pre>\nbare</pre>[js]one()[/js]`);
	const boxes = () =>
		page
			.locator('pre')
			.evaluateAll((all) => all.map((pre) => pre.getBoundingClientRect().toJSON()));

	await page.route('**/highlight/**.js*', (route) => route.abort());
	await page.goto(await site.permalink(id));
	const before = await boxes();
	await page.unrouteAll();
	await page.reload();
	await expect(page.getByRole('button', { name: 'Copy' })).toHaveCount(4);
	expect(await boxes()).toEqual(before);

	expect(await numbersIn(page, '.verbatim-code-line')).toEqual(['1', '2', '1', '2']);
	await expect(page.locator('pre .hljs-comment')).toHaveCount(4);
	await expect(page.getByRole('group', { name: 'Code' })).toHaveClass(/verbatim-code-more/);
	expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
	await expectAccessible(page, 'pre');
});

test('it needs no CORS header and no inline style, and is left to right on any site', async ({
	page,
	site,
	consoleErrors,
}) => {
	const cdn = site.url.replace('127.0.0.1', 'localhost');
	site.addPlugin(`add_filter('plugins_url', fn ($url) => str_replace('${site.url}', '${cdn}', $url));
		add_action('init', fn () => $GLOBALS['wp_locale']->text_direction = 'rtl');
		add_action('send_headers', fn () => header("Content-Security-Policy: style-src 'self' ${cdn}"));`);
	await site.configure({ highlight: true });
	await visit(page, site, POST);
	await expect(page.locator('pre .hljs-keyword')).toHaveCSS('color', /^oklch\(0\.44 /);
	await page.locator('pre').evaluate((pre) => (pre.style.color = 'white'));
	await expect(page.locator('pre .hljs-keyword'), 'dark mode').toHaveCSS('color', /^oklch\(0\.81 /);
	await expect(page.locator('pre code')).toHaveCSS('direction', 'ltr');
	const bar = page.locator('.verbatim-code-bar');
	expect(await drawn(bar, '::before')).toBe('"<a>.js"');
	expect(await drawn(bar, '::after')).toBe('"JavaScript"');
	expect(await drawn(bar.getByRole('button', { disabled: false }), '::before')).toBe('"Copy"');
	// The policy refuses WordPress's own inline styles.
	expect(consoleErrors.splice(0).filter((error) => !/Content Security/.test(error))).toEqual([]);
});
