import type { Changes } from '../../core/typograf';
import { __, _n, sprintf, type Notice } from '../../host';

export const HIGHLIGHT_MS = 2500;
export const HIGHLIGHT_COLOR = 'rgb(255 200 0 / 45%)';
const NOTICE_MS = 5000;

function describe({ edits: { length }, unsupported }: Changes): Notice {
	const count = length
		? /* translators: %d: how many quotes, dashes, spaces and the like were changed */
			sprintf(_n('Typography: %d change.', 'Typography: %d changes.', length), length)
		: __('Typography: nothing was changed.');
	if (!unsupported.length) {
		return { text: count, type: length ? 'success' : 'info', timeoutMs: NOTICE_MS };
	}
	const reason = sprintf(
		/* translators: %s: one or more language codes, such as "ja" */
		__('There are no rules for the language %s, so its text was left as it is.'),
		unsupported.join(', '),
	);
	return { text: `${count} ${reason}`, type: 'warning' };
}

/** Runs the command and says what came of it. */
export function report(run: () => Changes, notify: (notice: Notice) => void): void {
	try {
		notify(describe(run()));
	} catch (error) {
		const text = __('Typography could not be applied. Check the text, and undo if it has changed.');
		notify({ text, type: 'error' });
		throw error;
	}
}
