import { __, type Feature } from '../../host';
import { changeInlineBoundaries, CODE_TINT } from '../../host/code/blocks';
import { BUTTON_CODE } from '../../host/code/convert';
import { storeCodeInert } from '../../host/code/saving';
import { describeKeys } from '../../host/key-help';
import { inEachCell } from '../../host/cells';
import { claimKeys } from '../../host/keys';
import { leaveNewCode, registerFormat, state, toggle } from './toggle';

const COMMAND = 'VerbatimInlineCode';
const ICON = 'M8.6 6.6 3.2 12l5.4 5.4L10 16l-4-4 4-4zm6.8 0L14 8l4 4-4 4 1.4 1.4 5.4-5.4z';
const STYLE =
	`.mce-content-body :is(${BUTTON_CODE}):where(:not(pre *)){font-family:Consolas,Monaco,monospace;padding:.1em .2em;direction:ltr;unicode-bidi:isolate;${CODE_TINT}}` +
	`.mce-content-body :is(${BUTTON_CODE})[data-mce-selected]{background:linear-gradient(#b4d7ff88 0 0)}`;

export const tt: Feature = {
	buttons: ['verbatim_tt'],
	setUpEditor(host) {
		const { editor } = host;
		host.addCommand(COMMAND, () => void inEachCell(editor, () => toggle(host)));
		host.addButton('verbatim_tt', {
			label: __('Inline code'),
			icon: ICON,
			command: COMMAND,
			shortcut: 'access+x',
			state: () => state(editor),
		});
		describeKeys(editor, [['→', __('At the end of inline code: go on outside it')]]);
		host.addContentStyle(STYLE);
		storeCodeInert(host);
		claimKeys(editor, 'end of inline code', (event) => leaveNewCode(editor, event));
		editor.on('PreInit', () => {
			registerFormat(host);
			changeInlineBoundaries(editor, (selector) => `${selector},tt,span.tt`);
			// WordPress's own toggle knows only <code>, and writes one for each paragraph.
			editor.addCommand('WP_Code', () => editor.execCommand(COMMAND));
		});
	},
};
