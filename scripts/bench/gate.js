/** Whether the gate fires when an admin edits real posts of a Contributor's, and what it costs. */
import { readFileSync } from 'node:fs';
import { keepsAllButOneLetter, openBlockEditor } from '../lib/block-editor.js';
import { openEditor } from '../lib/classic-editor.js';
import { readPosts } from '../lib/export.js';
import { installPlugin, startWordPress } from '../lib/wordpress.js';

/** The block editor takes seconds for each post, so it gets a sample of this size. */
const BLOCK_EDITOR_POSTS = 200;

const store = (site, id, content) =>
	site.php(
		`$GLOBALS['wpdb']->update($GLOBALS['wpdb']->posts, ['post_content' => $input[1]], ['ID' => $input[0]]);`,
		[id, content],
	);

/** Runs in the page. Edits the post in Visual, or writes `typed` in the Code tab, and sends the form. */
async function editAndSubmit([source, typed]) {
	const editor = window.tinymce.get('content');
	const field = editor.getElement();
	field.value = source;
	editor.load();
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), window.NodeFilter.SHOW_TEXT);
	const texts = [];
	while (walker.nextNode()) {
		texts.push(walker.currentNode);
	}
	// A letter in every text node has every block go through the merge.
	texts.forEach((node) => node.data.trim() && node.insertData(node.length >> 1, 'ʬ'));
	window.tinymce.triggerSave();
	if (typed) {
		editor.hide();
		field.value = typed;
	}
	const body = new FormData(field.form);
	if (!typed) {
		// This script's own load counts as an insert, which is not what is measured.
		body.delete('verbatim_declared');
	}
	await fetch('post.php', { method: 'POST', body, redirect: 'manual' });
	editor.show();
}

async function countFirings(browser, site, posts) {
	const page = await openEditor(browser, site, 'Start');
	const id = Number(new URL(page.url()).searchParams.get('post'));
	const filtered = await site.php(
		`$user = wp_insert_user(['user_login' => 'contributor', 'user_pass' => 'password', 'role' => 'contributor']);
		wp_update_post(['ID' => $input[0], 'post_author' => $user]);
		file_put_contents(WPMU_PLUGIN_DIR . '/count.php', '<?php
			add_filter("pre_set_transient_verbatim_editor_gate_1_' . $input[0] . '", function ($items) {
				update_option("fired", [...get_option("fired", []), $items]);
				return $items;
			});
			add_filter("wp_revisions_to_keep", "__return_zero");');
		return array_map('wp_kses_post', $input[1]);`,
		[id, posts],
	);
	async function measure(name, texts, edit) {
		for (const [at, text] of texts.entries()) {
			await edit(text, at);
		}
		const fired = await site.php(
			`$all = get_option('fired', []); delete_option('fired'); return $all;`,
		);
		console.log(`${name}: fired on ${fired.length} of ${texts.length}`);
		fired.forEach((items) => console.log(`  ${items.join(' | ')}`));
	}
	const inClassicEditor = async (source, typed) => {
		await store(site, id, source);
		await page.evaluate(editAndSubmit, [source, typed]);
	};
	await measure('Control, a handler that nobody declared', ['a'], async (text) => {
		await store(site, id, text);
		await page.evaluate(editAndSubmit, ['<b onclick=b>c</b>']);
	});
	await measure('After kses, edited in Visual', filtered, (text) => inClassicEditor(text));
	const unfiltered = posts.filter((post, at) => post !== filtered[at]);
	await measure('With what kses would strip, edited in Visual', unfiltered, (text) =>
		inClassicEditor(text),
	);
	await measure('Typed whole into the Code tab', unfiltered, (text) =>
		inClassicEditor('Start', text),
	);

	const classic = filtered.filter((post) => post.trim() && !post.includes('<!-- wp:'));
	const stride = Math.ceil(classic.length / BLOCK_EDITOR_POSTS);
	await store(site, id, 'Start');
	page.on('dialog', (dialog) => dialog.accept());
	await openBlockEditor(page, site, id);
	await measure(
		'After kses, edited in the Classic block',
		classic.filter((_, at) => at % stride === 0),
		(text) => keepsAllButOneLetter(page, site, text),
	);
	await page.close();
}

async function printCost(site, posts) {
	for (const size of [30_000, 3_000_000]) {
		const [gate, kses] = await site.php(
			`[$posts, $size] = $input;
			for ($text = '', $at = 0; strlen($text) < $size; $at++) {
				$text .= wp_kses_post($posts[$at % count($posts)]) . "\\n\\n";
			}
			$stored = "<script>a()</script>\\n\\n$text";
			$median = function ($work) {
				$times = array_map(function () use ($work) {
					$start = hrtime(true);
					$work();
					return (hrtime(true) - $start) / 1e6;
				}, range(1, 7));
				sort($times);
				return $times[3];
			};
			return [
				$median(fn () => (new VerbatimEditor\\Gate\\Inspection($stored, []))->admit("$stored s")),
				$median(fn () => wp_kses_post($stored)),
			];`,
			[posts, size],
		);
		console.log(`${size / 1000} KB: ${gate.toFixed(1)} ms, where kses takes ${kses.toFixed(1)} ms`);
	}
}

export default async function ({ browser, corpus }) {
	const posts = corpus
		? readPosts(corpus)
		: JSON.parse(readFileSync('fixtures/posts.json', 'utf8')).map(({ source }) => source);
	const site = await startWordPress();
	await installPlugin(site);
	await printCost(site, posts);
	await countFirings(browser, site, posts);
	site.stop();
}
