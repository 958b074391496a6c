/** Whether the gate fires when an admin edits real posts of a Contributor's, and what it costs. */
import type { Browser } from '@playwright/test';
import { hasBlocks, postsOrFixtures, type TopicOptions } from '../lib/benchmark';
import { keepsAllButOneLetter, openBlockEditor } from '../lib/block-editor';
import { openEditor, openPostId } from '../lib/classic-editor';
import { installPlugin, startWordPress, storeContent, type Site } from '../lib/wordpress';

/** The block editor takes seconds for each post, so it gets a sample of this size. */
const BLOCK_EDITOR_POSTS = 200;

interface Submission {
	source: string;
	typed?: string;
}

/** Runs in the page. Edits the post in Visual, or writes `typed` in the Code tab, and sends the form. */
async function editAndSubmit({ source, typed }: Submission) {
	const editor = window.tinymce!.get('content')!;
	const field = editor.getElement() as HTMLTextAreaElement;
	field.value = source;
	editor.load();
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), window.NodeFilter.SHOW_TEXT);
	const texts: Text[] = [];
	while (walker.nextNode()) {
		texts.push(walker.currentNode as Text);
	}
	// A letter in every text node has every block go through the merge.
	texts.forEach((node) => node.data.trim() && node.insertData(Math.floor(node.length / 2), 'ʬ'));
	window.tinymce!.triggerSave();
	if (typed) {
		editor.hide();
		field.value = typed;
	}
	const body = new FormData(field.form!);
	if (!typed) {
		// This script's own load counts as an insert, which is not what is measured.
		body.delete('verbatim_declared');
	}
	await fetch('post.php', { method: 'POST', body, redirect: 'manual' });
	editor.show();
}

async function countFirings(browser: Browser, site: Site, posts: string[]) {
	const page = await openEditor(browser, site, 'Start');
	const id = openPostId(page);
	const filtered = await site.php<string[]>(
		`$user = wp_insert_user(['user_login' => 'contributor', 'user_pass' => 'password', 'role' => 'contributor']);
		wp_update_post(['ID' => $input[0], 'post_author' => $user]);
		file_put_contents(WPMU_PLUGIN_DIR . '/count.php', '<?php
			add_filter("pre_set_transient_verbatim_editor_gate_1_' . $input[0] . '", function ($report) {
				update_option("fired", [...get_option("fired", []), $report["items"]]);
				return $report;
			});
			add_filter("wp_revisions_to_keep", "__return_zero");');
		return array_map('wp_kses_post', $input[1]);`,
		[id, posts],
	);
	async function measure(name: string, texts: string[], edit: (text: string) => Promise<unknown>) {
		for (const text of texts) {
			await edit(text);
		}
		const fired = await site.php<string[][]>(
			`$all = get_option('fired', []); delete_option('fired'); return $all;`,
		);
		console.log(`${name}: fired on ${fired.length} of ${texts.length}`);
		fired.forEach((items) => console.log(`  ${items.join(' | ')}`));
	}
	const inClassicEditor = async (source: string, typed?: string) => {
		await storeContent(site, id, source);
		await page.evaluate(editAndSubmit, { source, typed });
	};
	await measure('Control, a handler that nobody declared', ['a'], async (text) => {
		await storeContent(site, id, text);
		await page.evaluate(editAndSubmit, { source: '<b onclick=b>c</b>' });
	});
	await measure('After kses, edited in Visual', filtered, (text) => inClassicEditor(text));
	const unfiltered = posts.filter((post, at) => post !== filtered[at]);
	await measure('With what kses would strip, edited in Visual', unfiltered, (text) =>
		inClassicEditor(text),
	);
	await measure('Typed whole into the Code tab', unfiltered, (text) =>
		inClassicEditor('Start', text),
	);

	const classic = filtered.filter((post) => post.trim() && !hasBlocks(post));
	const stride = Math.ceil(classic.length / BLOCK_EDITOR_POSTS);
	await storeContent(site, id, 'Start');
	page.on('dialog', (dialog) => dialog.accept());
	await openBlockEditor(page, site, id);
	await measure(
		'After kses, edited in the Classic block',
		classic.filter((_, at) => at % stride === 0),
		(text) => keepsAllButOneLetter(page, site, text),
	);
	await page.close();
}

async function printCost(site: Site, posts: string[]) {
	for (const size of [30_000, 3_000_000]) {
		const [gate, kses] = await site.php<[number, number]>(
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

export default async function ({ browser, corpus }: TopicOptions) {
	const posts = postsOrFixtures(corpus);
	const site = await startWordPress();
	await installPlugin(site);
	await printCost(site, posts);
	await countFirings(browser, site, posts);
	site.stop();
}
