import { expect, test, VERSIONS } from '../../support/upstream';

const tabsOf = async (editor, page) => {
	await editor.command('mceHelp');
	const tabs = page.getByRole('dialog').getByRole('tab');
	await tabs.first().waitFor();
	return tabs;
};

for (const version of VERSIONS) {
	test(`the help of TinyMCE ${version} lists the keys of the plugins that run`, async ({
		open,
		page,
	}) => {
		const editor = await open('', { version, plugins: 'verbatim_tt verbatim_code help' });
		await (await tabsOf(editor, page)).filter({ hasText: 'Verbatim Editor' }).click();
		const rows = page.getByRole('dialog').getByRole('row');
		await expect(rows.filter({ hasText: /^Inline code/ })).toContainText(/(Alt|Option)\+X$/);
		await expect(rows.filter({ hasText: 'go on below' })).toContainText(/(Ctrl|Cmd)\+Enter$/);
		await expect(rows.filter({ hasText: /typography|chip/ })).toHaveCount(0);
	});
}

test('an app’s own help_tabs decide whether ours is shown', async ({ open, page }) => {
	for (const [names, titles] of [
		[['shortcuts'], ['Handy Shortcuts']],
		[
			['verbatim', 'shortcuts'],
			['Verbatim Editor', 'Handy Shortcuts'],
		],
	]) {
		const editor = await open('', { plugins: 'help verbatim_tt', help_tabs: names });
		await expect(await tabsOf(editor, page)).toHaveText(titles);
	}
});
