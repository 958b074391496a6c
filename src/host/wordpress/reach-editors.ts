import type { Editor, TinyMCE } from 'tinymce';
import { listedNames } from '../listed-names';
import { asEditor4 } from '../tinymce4/types';
import type { Feature } from '../types';
import { isEnabled } from './globals';

/**
 * Gives every WordPress editor the plugins its config names. `mce_external_plugins` alone would
 * miss teeny editors, the Text widget and `wp.editor.initialize`, and is read once per page.
 */
export function reachEditors(tinymce: TinyMCE, features: Record<string, Feature>): void {
	tinymce.on('SetupEditor', ({ editor }: { editor: Editor }) => {
		const settings = asEditor4(editor)?.settings;
		if (!settings || !window.verbatimEditorConfig) {
			return;
		}
		const names = Object.keys(features);
		const enabled = names.filter((name) => isEnabled(name, editor.id));
		const listed = listedNames(settings.plugins);
		// Ours come first, so that other plugins see the kept source when they filter a save.
		settings.plugins = [...new Set([...enabled, ...listed])].join(',');
		settings.external_plugins = Object.fromEntries(
			Object.entries(settings.external_plugins ?? {}).filter(([name]) => !names.includes(name)),
		);
		if (!settings.verbatim_has_buttons && typeof settings.toolbar1 === 'string') {
			const buttons = enabled.flatMap((name) => features[name]?.buttons ?? []);
			settings.toolbar1 = [...new Set([...listedNames(settings.toolbar1), ...buttons])].join(',');
		}
	});
}
