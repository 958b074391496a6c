import { touchesTweetLink } from '../../core/tweet/range';
import { __, type Host } from '../../host';
import { buttonState, runCommand, warn } from './command';

/** WordPress's link toolbar, TinyMCE's link dialog, and an address pasted over a selection. */
const LINK_COMMAND = /^(?:WP_Link|mceLink|(mceInsertLink|createLink))$/i;

/** The ordinary link tools would overwrite a tweet link's address, so they lead to our dialog. */
export function divertLinkTools(host: Host): void {
	const { editor } = host;
	editor.on('BeforeExecCommand', (event) => {
		const [isLinkCommand, setsAddress] = LINK_COMMAND.exec(event.command) ?? [];
		if (!isLinkCommand) {
			return;
		}
		const { active } = buttonState(editor);
		if (active && !setsAddress) {
			event.preventDefault();
			runCommand(host, undefined);
		} else if (active || touchesTweetLink(editor.selection.getRng())) {
			event.preventDefault();
			warn(host, __('Remove the tweet link before you link this text elsewhere.'));
		}
	});
}
