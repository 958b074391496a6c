import { __, type Feature } from '../../host';
import { around, changeInlineBoundaries } from '../../host/code/blocks';
import { storeCodeInert } from '../../host/code/saving';
import { COMMAND, isOutOfReach, openBlockDialog, runCodeBlock } from './commands';
import { labelBlocks, STYLE } from './labels';
import { handleKeys } from './keys';
import { addCodeBlockPanel } from './sidebar';
import { addTextButtons } from './text-tab';

const DIALOG_COMMAND = 'VerbatimCodeBlockDialog';
const ICON =
	'M2 3h20v18H2zm2 2v14h16V5zm5.6 3L11 9.4 8.4 12l2.6 2.6L9.6 16l-4-4zm4.8 0 4 4-4 4-1.4-1.4 2.6-2.6L13 9.4z';

export const code: Feature = {
	buttons: ['verbatim_code'],
	setUpPage() {
		addTextButtons();
		addCodeBlockPanel();
	},
	setUpEditor(host) {
		const { editor } = host;
		const updateLabels = labelBlocks(editor);
		host.addCommand(COMMAND, (value) => {
			runCodeBlock(host, value as Parameters<typeof runCodeBlock>[1]);
			updateLabels();
		});
		host.addCommand(DIALOG_COMMAND, () => openBlockDialog(host));
		host.addButton('verbatim_code', {
			label: __('Code block'),
			icon: ICON,
			command: DIALOG_COMMAND,
			state() {
				const enabled = !isOutOfReach(host);
				return { enabled, active: enabled && !!around(editor, 'pre') };
			},
		});
		host.addContentStyle(STYLE);
		storeCodeInert(host);
		handleKeys(editor);
		editor.on('SetContent', updateLabels);
		// Text typed between a block's `code` and its `pre` would not be highlighted.
		editor.on('PreInit', () =>
			changeInlineBoundaries(editor, (selector) => `:is(${selector}):not(pre>code)`),
		);
	},
};
