import { EditorDriver } from '../../support/editor';
import { checkPlugins, MATRIX } from '../../support/matrix';
import { test } from '../../support/upstream';

for (const version of [6, 7, 8]) {
	test(
		`each plugin alone, and all together, on TinyMCE ${version}`,
		{ tag: '@main' },
		async ({ open, page }) => {
			await open('', { version, plugins: '' });
			for (const [id, plugins] of Object.entries(MATRIX)) {
				await page.evaluate(
					async (options) => {
						window.tinymce.remove();
						document.querySelector('textarea').id = options.selector.slice(1);
						await window.tinymce.init(options);
					},
					{ selector: `#${id}`, plugins, toolbar: plugins.join(' '), license_key: 'gpl' },
				);
				await checkPlugins(new EditorDriver(page, id));
			}
		},
	);
}
