/** Lists our keys in the editor's help: WordPress's dialog, or a tab of TinyMCE's `help` plugin. */

import type { Editor } from 'tinymce';
import { escapeText } from '../core/html/entities';
import { create } from './create';
import { __ } from './i18n';

/** Keys as they are shown, in which `meta` and `access` stand for TinyMCE's modifiers. */
type Line = [keys: string, action: string];

const TITLE = 'Verbatim Editor';

const linesByEditor = new WeakMap<Editor, Map<string, Line>>();

function spell(keys: string): string {
	const isMac = navigator.userAgent.includes('Mac');
	return keys
		.replace(/access\+(.)/g, (_, key: string) => `access+${key.toUpperCase()}`)
		.replaceAll('access+', isMac ? 'Ctrl+Option+' : 'Shift+Alt+')
		.replaceAll('meta+', isMac ? 'Cmd+' : 'Ctrl+');
}

const rowOf = ([keys, action]: Line) =>
	create('tr', {}, create('td', {}, create('kbd', {}, keys)), create('td', {}, action));

function addToHelp(editor: Editor, lines: () => Line[]): void {
	// WordPress writes its dialog anew each time, and has no hook in it.
	editor.on('OpenWindow', (event) => {
		(event as { win?: { getEl: () => Element } }).win
			?.getEl()
			.querySelector('.wp-editor-help')
			?.append(
				create('h2', {}, TITLE),
				create('table', { className: 'wp-help-single' }, ...lines().map(rowOf)),
			);
	});
	// An app that sets `help_tabs` gets this tab only by naming it.
	editor.on('init', () => {
		const cells = lines().map(([keys, action]) => [action, keys].map(escapeText));
		editor.plugins.help?.addTab?.({
			name: 'verbatim',
			title: TITLE,
			items: [{ type: 'table', header: [__('Action'), __('Shortcut')], cells }],
		});
	});
}

/** Call it while the plugin is set up. A line that two plugins give is shown once. */
export function describeKeys(editor: Editor, lines: Line[]): void {
	const all = linesByEditor.get(editor) ?? new Map<string, Line>();
	if (!linesByEditor.has(editor)) {
		linesByEditor.set(editor, all);
		addToHelp(editor, () => [...all.values()]);
	}
	lines.forEach(([keys, action]) => all.set(keys + action, [spell(keys), action]));
}
