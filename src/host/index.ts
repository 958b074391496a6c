import type { Editor, NotificationApi } from 'tinymce';
import { escapeText } from '../core/html/entities';
import { announce } from './announce';
import { configOf } from './config';
import { describeKeys } from './key-help';
import { isReadOnly } from './read-only';
import { tinymce4Adapter } from './tinymce4';
import { moveNoticesOffText } from './tinymce4/notices';
import { asEditor4 } from './tinymce4/types';
import { tinymce6Adapter } from './tinymce6';
import type { Host, Notice } from './types';

export type * from './types';
export { __, _n, sprintf } from './i18n';

const passingNotices = new WeakMap<Editor, NotificationApi>();

/** A notice that goes by itself replaces the last such one: as that closed, TinyMCE would focus this. */
function openNotice(editor: Editor, { text, type, timeoutMs }: Notice): void {
	const manager = editor.notificationManager;
	const last = passingNotices.get(editor);
	if (timeoutMs && last && manager.getNotifications().includes(last)) {
		last.close();
	}
	const notice = manager.open({ text: escapeText(text), type, timeout: timeoutMs });
	if (timeoutMs) {
		passingNotices.set(editor, notice);
	}
}

export function createHost(editor: Editor): Host {
	const editor4 = asEditor4(editor);
	const adapter = editor4 ? tinymce4Adapter(editor4) : tinymce6Adapter(editor);
	return {
		...adapter,
		editor,
		config: configOf(editor),
		addCommand(name, run) {
			editor.addCommand(name, (_ui, value: unknown) => void (isReadOnly(editor) || run(value)));
		},
		addButton(name, spec) {
			adapter.addButton(name, spec);
			const { shortcut, label, command } = spec;
			if (shortcut) {
				describeKeys(editor, [[shortcut, label]]);
				// After WordPress has added its own, so that ours can take the place of one.
				editor.on('init', () => editor.addShortcut(shortcut, label, command));
			}
		},
		notify({ text, type, timeoutMs }) {
			openNotice(editor, { text, type, timeoutMs });
			if (editor4) {
				moveNoticesOffText(editor);
			}
			announce(text);
		},
		addContentStyle: (css) => void editor.contentStyles.push(css),
	};
}
