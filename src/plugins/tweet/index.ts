import { __, type Feature } from '../../host';
import { buttonState, COMMAND, reportCollapses, runCommand } from './command';
import { divertLinkTools } from './link-tools';
import { setUpTextTab } from './text-tab';
import { keepIdsUnique } from './unique-ids';

/** A speech bubble with quotation marks. */
const ICON = 'M3 4h18v14h-9l-5 4v-4H3zm2 2v10h14V6zm3 2h3v3l-1 3H8l1-3H8zm5 0h3v3l-1 3h-2l1-3h-1z';

export const tweet: Feature = {
	buttons: ['verbatim_tweet'],
	setUpPage: setUpTextTab,
	setUpEditor(host) {
		const { editor } = host;
		host.addCommand(COMMAND, (value) => runCommand(host, value));
		host.addButton('verbatim_tweet', {
			label: __('Tweet link'),
			icon: ICON,
			command: COMMAND,
			state: () => buttonState(editor),
		});
		host.addContentStyle('.mce-content-body a.tweet-link{background:rgba(29,155,240,.12)}');
		reportCollapses(editor);
		keepIdsUnique(editor);
		divertLinkTools(host);
	},
};
