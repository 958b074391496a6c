import { boxChecks, BOXES } from '../../support/box-suite';
import { tableChecks } from '../../support/table-suite';
import { expect, test, VERSIONS } from '../../support/upstream';

for (const version of VERSIONS) {
	for (const [topic, checks] of Object.entries({ tables: tableChecks, boxes: boxChecks })) {
		test(`${topic} in TinyMCE ${version}`, async ({ open }) => {
			const editor = await open('', { version, verbatim: BOXES });
			for (const [name, check] of Object.entries(checks)) {
				await test.step(name, () => check(editor));
			}
		});
	}
}

test('what an app has locked keeps its text and its classes', async ({ open }) => {
	const locked = '<td contenteditable="false">b</td>';
	const source = `<table><tr><td>a1</td>${locked}<td>c1</td></tr></table>`;
	const editor = await open('', { version: 8, verbatim: BOXES });
	for (const step of [
		{ press: 'Delete' },
		{ command: ['VerbatimTable', { action: 'merge' }] },
		{ command: ['VerbatimStyle', 'Good'] },
		{ paste: { 'text/plain': 'x\ty\tz' } },
	]) {
		await editor.load(source);
		await editor.perform([{ select: ['a|1', 'c|1'] }, step]);
		expect.soft(await editor.saved()).toContain(locked);
	}
});

test('a click into a merged cell puts the caret there, and sizes nothing', async ({ open }) => {
	const source = '<table><tr><td rowspan=2>a</td><td>b</td></tr><tr><td>c</td></tr></table>';
	const editor = await open(source, { version: 8 });
	await editor.body.getByText('a', { exact: true }).hover();
	await editor.body.getByText('a', { exact: true }).click();
	await editor.perform([{ press: 'End' }, { type: '!' }]);
	expect(await editor.saved()).toBe(source.replace('>a', '>a!'));
});
