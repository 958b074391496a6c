import { takeNotices } from '../../support/paste-suite';
import { giveFiles } from '../../support/uploads';
import { expect, test, VERSIONS } from '../../support/upstream';

const SOURCE = '<P>One &#169;</P>\n<p>Two</p>';
const withImage = (address) =>
	new RegExp(`^<P>One &#169;</P>\n<p>Two<img src="${address}"[^>]*></p>$`);

for (const version of VERSIONS) {
	test(`TinyMCE ${version} handles a pasted image itself, or we say why not`, async ({ open }) => {
		const editor = await open(SOURCE, {
			version,
			images_upload_handler: () => Promise.resolve('up.png'),
			automatic_uploads: false,
		});
		const expectRefusal = async (file) => {
			await editor.select('Two|');
			await giveFiles(editor, [file]);
			await editor.awaitTimers();
			expect(await takeNotices(editor)).toMatch(/does not take that file/);
			expect(await editor.content()).toBe(SOURCE);
		};
		await expectRefusal({ name: 'a.tif', type: 'image/tiff' });

		await editor.select('Two|');
		await giveFiles(editor);
		await expect.poll(() => editor.content()).toMatch(withImage('data:image/png;base64,[^"]+'));
		expect(await takeNotices(editor)).toBe('');
		await editor.run((instance) => instance.uploadImages().then(() => {}));
		expect(await editor.content()).toMatch(withImage('up.png'));
		await editor.press('Control+z');
		expect(await editor.content()).toBe(SOURCE);

		await editor.run(({ options }) => options.set('paste_data_images', false));
		await expectRefusal({});
	});
}
