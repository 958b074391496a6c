import { spellOutLigatures } from '../../core/sanitizer/paste/ligatures';
import { __, type Feature } from '../../host';
import { cleanUp } from './clean-up';
import { watchClipboard } from './clipboard';

const ICON =
	'M11 2h2v8h5a1 1 0 0 1 1 1v3H5v-3a1 1 0 0 1 1-1h5zM5 15h14l1 7h-4l-.5-4-1 4h-5l-1-4-.5 4H4z';

export const paste: Feature = {
	buttons: ['verbatim_paste'],
	setUpEditor(host) {
		watchClipboard(host);
		// Plain text is the editor's to paste, and passes no cleaning of ours.
		host.editor.on('PastePreProcess', (event) => {
			if (!event.internal) {
				event.content = spellOutLigatures(event.content);
			}
		});
		host.addCommand('VerbatimCleanUp', () => cleanUp(host));
		host.addButton('verbatim_paste', {
			label: __('Clean up formatting'),
			icon: ICON,
			command: 'VerbatimCleanUp',
		});
	},
};
