import { HOUSE, houseChecks } from '../../support/house-suite';
import { PLUGINS } from '../../support/installs';
import { takeNotices } from '../../support/paste-suite';
import { expect, test } from '../../support/upstream';

const toolbar = 'verbatim_styles verbatim_template verbatim_table verbatim_image';

for (const version of [6, 7, 8]) {
	test(
		`house style in TinyMCE ${version}`,
		{ tag: version === 6 ? '@main' : [] },
		async ({ open }) => {
			const editor = await open('', { version, toolbar, verbatim: HOUSE });
			for (const [name, check] of Object.entries(houseChecks)) {
				await test.step(name, () => check(editor));
			}
		},
	);
}

test('a malformed entry is named, and the rest apply', async ({ open, page }) => {
	const styles = [{ title: 'Broken <i>', selector: 'p{' }, HOUSE.styles[1]];
	const editor = await open('<p>One</p>', {
		toolbar,
		plugins: 'verbatim_styles',
		verbatim: { styles, templates: [7] },
	});
	expect(await takeNotices(editor)).toMatch(/“Broken &lt;i&gt;”[^]*template “1”/);
	await editor.select('|One', 'One|');
	await editor.command('VerbatimStyle', 'Muted');
	expect(await editor.saved()).toBe('<p><span class="muted">One</span></p>');

	await open('', { toolbar });
	await expect(page.getByRole('button', { name: /Styles|template/ })).toHaveCount(0);
});

test('beside TinyMCE’s table plugin there is no second button, and no sizes are added', async ({
	open,
	page,
}) => {
	const source = '<table>\n  <tr><td>A &copy;</td></tr>\n  <tr><TD>B</TD></tr>\n</table>';
	const editor = await open(source, {
		plugins: `table ${PLUGINS.join(' ')}`,
		toolbar: `table ${toolbar}`,
	});
	await expect(
		page.locator('.tox-toolbar__primary').getByRole('button', { name: 'Table' }),
	).toHaveCount(1);
	await editor.perform([{ select: ['A|'] }, { paste: { 'text/plain': 'x\ty' } }]);
	await expect(editor.body.locator('tr').first()).toHaveText('xy');
	await editor.load(source);
	await editor.select('A|');
	await editor.command('mceTableInsertColAfter');
	expect(await editor.saved()).toBe(source.replaceAll('</tr>', '<td>&nbsp;</td></tr>'));
});
