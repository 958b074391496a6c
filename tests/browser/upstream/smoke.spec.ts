import { expect, test } from '../../support/upstream';

for (const version of [6, 7, 8]) {
	test(`the plugins load in TinyMCE ${version}`, async ({ open }) => {
		const editor = await open('<p>Hello</p>', { version });
		expect(await editor.run(({ plugins }) => Object.keys(plugins))).toContain('verbatim_source');
	});
}
