import { expect, test, VERSIONS } from '../../support/upstream';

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

for (const version of VERSIONS) {
	test(`an edit of the source that does not show is a step, on TinyMCE ${version}`, async ({
		open,
		page,
	}) => {
		const source = '<table>{% for a in b %}<tr><td>x</td></tr>{% endfor %}</table>';
		const edited = source.replace('in b', 'in c');
		const setup = (one) => {
			window.changes = [];
			one.on('change', () => window.changes.push(one.getContent()));
		};
		const editor = await open(source, { version, plugins: 'code verbatim_source', setup });
		const saveInDialog = async (text) => {
			await editor.command('mceCodeEditor');
			await page.getByRole('dialog').getByRole('textbox').fill(text);
			await page.getByRole('button', { name: 'Save' }).click();
			return editor.run((one) => [one.isDirty(), window.changes]);
		};
		expect(await saveInDialog(source)).toEqual([false, []]);
		expect(await saveInDialog(edited)).toEqual([true, [edited]]);
		await editor.run((one) => void one.undoManager.add());
		await editor.command('Undo');
		expect(await editor.content()).toBe(source);
		await editor.command('Redo');
		expect(await editor.content()).toBe(edited);
	});
}
