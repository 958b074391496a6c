import { EditorDriver } from '../../support/editor';
import { checkPlugins, MATRIX } from '../../support/matrix';
import { test } from '../../support/wordpress';

test('each plugin alone, and all together, on TinyMCE 4.9', async ({ post, page, site }) => {
	site.addPlugin(`
		$matrix = json_decode('${JSON.stringify(MATRIX)}', true);
		add_filter('verbatim_editor_config', fn ($config, $id) => ['plugins' => $matrix[$id] ?? []] + $config, 10, 2);
		add_action('edit_form_after_editor', function () use ($matrix) {
			foreach (array_keys($matrix) as $id) {
				wp_editor('', $id, ['textarea_rows' => 3]);
			}
		});`);
	await post.open('');
	for (const id of Object.keys(MATRIX)) {
		await checkPlugins(await new EditorDriver(page, id).ready());
	}
});
