import { expect } from '@playwright/test';
import type { EditorDriver } from './editor';
import { fixture } from './fixtures';

export const FIXTURE_POSTS = ['posts.json', 'edits.json', 'hard-posts.json'].flatMap(fixture);

/** What must never reach the database. */
export const STAND_IN = /data-verbatim|data-mce-|mce_SELRES|<!--verbatim:|‹›|\uFDD0/g;

/** Checks everything that must hold for any post, in whichever editor it is given. */
export async function expectSourceKept(editor: EditorDriver, { name, source }) {
	const { keyboard } = editor.page;

	await editor.load(source);
	expect.soft(await editor.saved(), `${name}: untouched`).toBe(source);

	// One letter inside the post itself, where it has the word for that, else in a paragraph on top.
	const post = source.includes('Opening') ? source : `Opening.\n\n${source}`;
	await editor.load(post);
	await editor.select('Opening|');
	await keyboard.type('s');
	expect
		.soft(await editor.saved(), `${name}: one letter`)
		.toBe(post.replace('Opening', 'Openings'));
	await keyboard.press('Control+z');
	expect.soft(await editor.saved(), `${name}: undone`).toBe(post);

	// A change to every block forces each through the merge, not past it.
	await editor.load(source);
	await editor.run((tinymce) =>
		[...tinymce.getBody().children].forEach((block) =>
			block.setAttribute('data-mce-selected', '9'),
		),
	);
	expect.soft(await editor.saved(), `${name}: every block looked at`).toBe(source);

	expect
		.soft(await editor.page.evaluate(() => window.ran), `${name}: ran a script`)
		.toBeUndefined();
}
