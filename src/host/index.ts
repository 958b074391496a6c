import type { Editor } from 'tinymce';
import { escapeText } from '../core/html/entities';
import { announce } from './announce';
import { tinymce4Adapter } from './tinymce4';
import { moveNoticesOffText } from './tinymce4/notices';
import { asEditor4 } from './tinymce4/types';
import { tinymce6Adapter } from './tinymce6';
import type { Config, Host } from './types';
import { pageConfig } from './wordpress/globals';

export type * from './types';
export { __, _n, sprintf } from './i18n';

export function createHost(editor: Editor): Host {
	const editor4 = asEditor4(editor);
	const adapter = editor4 ? tinymce4Adapter(editor4) : tinymce6Adapter(editor);
	const ownConfig: Config | undefined = editor.getParam('verbatim');
	return {
		...adapter,
		editor,
		config: { ...pageConfig(editor.id), ...ownConfig },
		addButton(name, spec) {
			adapter.addButton(name, spec);
			const { shortcut, label, command } = spec;
			if (shortcut) {
				// After WordPress has added its own, so that ours can take the place of one.
				editor.on('init', () => editor.addShortcut(shortcut, label, command));
			}
		},
		notify({ text, type, timeoutMs }) {
			editor.notificationManager.open({ text: escapeText(text), type, timeout: timeoutMs });
			if (editor4) {
				moveNoticesOffText(editor);
			}
			announce(text);
		},
		addContentStyle: (css) => void editor.contentStyles.push(css),
	};
}
