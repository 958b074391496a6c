import { expect } from '@playwright/test';
import type { EditorDriver } from './editor';
import { fixture } from './fixtures';

export const FIXTURE_POSTS = ['posts.json', 'edits.json', 'hard-posts.json'].flatMap(fixture);

/** What must never reach the database. */
export const STAND_IN = /data-verbatim|data-mce-|mce_SELRES|<!--verbatim:|[\uFDD0-\uFDD6]/g;

/** A letter that no fixture has. */
const LETTER = 'ǂ';

/** Runs in the page. Gives what is saved with the letter in each editable text node in turn. */
function saveWithLetterInEachNode(editor, letter) {
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), NodeFilter.SHOW_TEXT);
	const saves = [];
	while (walker.nextNode()) {
		const node = walker.currentNode;
		// After a letter, and in no shortcode's name, which would become another shortcode.
		const word = /(?<!\[\/?[\w-]*)[\p{L}\d]/u.exec(node.data) ?? /[^\s[\uFEFF]/u.exec(node.data);
		// WordPress holds an address as a marker while it asks whether it is an embed.
		if (word && node.parentElement.isContentEditable && !node.parentElement.dataset.wpviewMarker) {
			const at = word.index + word[0].length;
			node.insertData(at, letter);
			editor.save();
			saves.push({ text: node.data, saved: editor.getElement().value });
			node.deleteData(at, letter.length);
		}
	}
	return saves;
}

/**
 * Checks everything that must hold for any post, in whichever editor it is given. `read` is applied to
 * both sides where a letter is typed into each text node.
 */
export async function expectSourceKept(
	editor: EditorDriver,
	{ name, source },
	read = (text) => text,
) {
	const { keyboard } = editor.page;

	await editor.load(source);
	expect.soft(await editor.saved(), `${name}: untouched`).toBe(source);

	const wrong = (await editor.run(saveWithLetterInEachNode, LETTER)).filter(
		({ saved }) => saved === source || read(saved.replace(LETTER, '')) !== read(source),
	);
	expect.soft(wrong.slice(0, 1), `${name}: a letter in each text node`).toEqual([]);

	// By keyboard: inside the post itself, where it has the word for that, else in a paragraph on top.
	const post = source.includes('Opening') ? source : `Opening.\n\n${source}`;
	await editor.load(post);
	await editor.select('Opening|');
	await keyboard.type('s');
	expect
		.soft(await editor.saved(), `${name}: one letter`)
		.toBe(post.replace('Opening', 'Openings'));
	await keyboard.press('Control+z');
	expect.soft(await editor.saved(), `${name}: undone`).toBe(post);

	expect
		.soft(await editor.page.evaluate(() => window.ran), `${name}: ran a script`)
		.toBeUndefined();
}
