import { LimitError, MAX_DEPTH } from '../../core/limits';
import { MAX_MEGABYTES } from '../../core/sanitizer/parse';
import { __, _n, sprintf, type Host } from '../../host';

const LABELS_SHOWN = 3;
const LABEL_LENGTH = 60;

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

function pasteFailure(error: unknown): string {
	if (!(error instanceof LimitError)) {
		return sprintf(
			/* translators: %s: an error message */
			__('Nothing was pasted: cleaning failed (%s). Try pasting as text.'),
			messageOf(error),
		);
	}
	if (error.limit === 'size') {
		/* translators: %d: a number of megabytes */
		return sprintf(__('Nothing was pasted: it is over %d MB. Copy a smaller part.'), MAX_MEGABYTES);
	}
	return sprintf(
		/* translators: %d: a number of levels */
		__('Nothing was pasted: it is nested over %d levels deep. Paste it as text.'),
		MAX_DEPTH,
	);
}

export function reportPasteFailure(host: Host, error: unknown): void {
	host.notify({ type: 'error', text: pasteFailure(error) });
}

export function reportCleanUpFailure(host: Host, error: unknown): void {
	/* translators: %s: an error message */
	const text = __('Nothing was changed: cleaning failed (%s). Try a smaller selection.');
	host.notify({ type: 'error', text: sprintf(text, messageOf(error)) });
}

export function reportBadRules(host: Host, error: unknown): void {
	/* translators: %s: an error message */
	const text = __('The built-in paste rules were used. Ask an administrator to fix this: %s');
	host.notify({ type: 'warning', text: sprintf(text, messageOf(error)) });
}

function listOf(labels: string[]): string {
	const named = [...new Set(labels)].filter(Boolean).slice(0, LABELS_SHOWN);
	const list = named.map((label) => label.slice(0, LABEL_LENGTH)).join('; ');
	return list && ` (${list})`;
}

export function reportLostNotation(host: Host, labels: string[]): void {
	const text = __(
		'A formula or symbol could not be pasted as it was. Compare the text with the original.',
	);
	host.notify({ type: 'warning', text: text + listOf(labels) });
}

export function reportLostMedia(host: Host, labels: string[]): void {
	const { length } = labels;
	/* translators: %d: a number of images and embeds */
	const text = _n(
		'%d image or embed could not be pasted. Add it separately.',
		'%d images or embeds could not be pasted. Add them separately.',
		length,
	);
	host.notify({ type: 'warning', text: sprintf(text, length) + listOf(labels) });
}
