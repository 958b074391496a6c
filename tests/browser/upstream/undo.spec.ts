import { expect, test } from '../../support/upstream';

test('an edit is a step apart from text that came without keys', async ({ open }) => {
	const editor = await open('<p>One</p>');
	await editor.select('One|');
	await editor.run((one) => one.selection.getRng().startContainer.appendData(' "two"'));
	await editor.command('VerbatimTypograf');
	expect(await editor.shown()).toBe('One “two”');
	await editor.command('Undo');
	expect(await editor.shown()).toBe('One "two"');
});

test('a dialog that outlives the right to edit changes nothing', async ({ open, page }) => {
	const source = '<p>One <i class="icon"></i></p>';
	const editor = await open(source);
	await editor.perform([{ select: ['One |'] }, { press: 'ArrowRight' }, { press: 'Enter' }]);
	const dialog = page.getByRole('dialog');
	await dialog.getByRole('textbox').fill('<i class="star"></i>');
	await editor.run((one) => void (one.readonly = true));
	await dialog.getByRole('button', { name: /^(?:OK|Save)$/ }).click();
	await expect(dialog).toHaveCount(0);
	expect(await editor.saved()).toBe(source);
});

test('undo past a load gives back the bytes from before it', async ({ open }) => {
	const source = '<p>One  &#169;</p>\n\n\n<ul>\n    <li>two\n</ul>';
	const editor = await open(source);
	await editor.run((one) => void one.undoManager.transact(() => one.setContent('<p>Other</p>')));
	await editor.command('Undo');
	expect(await editor.saved()).toBe(source);
});
