/** The page's uploads. They go one after another, so images arrive in the order of their pastes. */

import type { Editor } from 'tinymce';
import { maxImageWidth } from '../../core/house/declaration';
import { __, sprintf, type Host } from '../../host';
import { announce } from '../../host/announce';
import { setFieldNotice } from '../../host/field-notice';
import { findBlockEditor } from '../../host/wordpress/block-editor';
import { htmlFor, nameOf, refusalOf, upload } from '../../host/wordpress/media';
import { Place } from './place';
import { createProgress } from './progress';

interface Paste {
	host: Host;
	files: File[];
	place: Place;
	alt: string;
	stop: AbortController;
}

const queue: Paste[] = [];
let progress: ReturnType<typeof createProgress> | undefined;
/** A save that would have left the page before the images were in the post. */
let heldSave: (() => void) | undefined;

const failureText = (file: File, reason: string): string =>
	/* translators: 1: a file name, 2: why, and what to do */
	sprintf(__('%1$s was not inserted. %2$s'), nameOf(file), reason);

function report(host: Host, failures: string[]): void {
	const { editor } = host;
	const text = failures.join(' ');
	const blockEditor = findBlockEditor();
	if (!text) {
		return;
	}
	// Nobody would read the notice.
	heldSave = undefined;
	if (!editor.removed && !editor.isHidden()) {
		host.notify({ type: 'error', text });
	} else if (blockEditor && editor.removed) {
		blockEditor.warn('verbatim-upload', text);
	} else {
		setFieldNotice(editor.getElement(), 'upload', { text });
	}
}

function cancelAll(): void {
	heldSave = undefined;
	queue.forEach(({ stop }) => stop.abort());
}

function holdSave(event: SubmitEvent): void {
	const form = event.target as HTMLFormElement;
	if (!queue.some(({ host }) => form.contains(host.editor.getElement()))) {
		return;
	}
	if (heldSave || queue.every(({ stop }) => stop.signal.aborted)) {
		cancelAll();
		return;
	}
	event.preventDefault();
	event.stopImmediatePropagation();
	heldSave = () => form.requestSubmit(event.submitter);
	progress?.say(__('Saving after the upload. Press again to save now, without the image.'));
}

function warnOfLeaving(event: Event): void {
	if (queue.some(({ stop }) => !stop.signal.aborted)) {
		event.preventDefault();
	}
}

async function send({ host, files, place, alt, stop: { signal } }: Paste): Promise<void> {
	const arrived = new Map<File, string>();
	const failures: string[] = [];
	for (const file of files) {
		if (!heldSave) {
			/* translators: 1: a file name, 2: its number, 3: the number of files */
			const text = __('Uploading %1$s (%2$d of %3$d)');
			progress?.say(sprintf(text, nameOf(file), files.indexOf(file) + 1, files.length));
		}
		progress?.advance(0);
		try {
			const attachment = await upload(file, signal, (fraction) => progress?.advance(fraction));
			attachment.alt ||= alt;
			arrived.set(file, await htmlFor(attachment, maxImageWidth(host.config)));
		} catch (error) {
			failures.push(failureText(file, (error as Error).message));
		}
	}
	if (signal.aborted) {
		announce(__('Upload cancelled.'));
		return;
	}
	const later = queue.slice(1).map((paste) => paste.place);
	const html = [...arrived.values()].join('\n\n');
	if (html && (await place.fill(html, later).catch(() => false))) {
		announce(__('Upload done.'));
	} else {
		const reason = __('It is in the Media Library. Insert it with Add Media.');
		arrived.forEach((_, file) => failures.push(failureText(file, reason)));
	}
	report(host, failures);
}

async function sendAll(): Promise<void> {
	progress ??= createProgress(cancelAll);
	window.addEventListener('submit', holdSave, true);
	window.addEventListener('beforeunload', warnOfLeaving);
	for (let paste; (paste = queue[0]); queue.shift()) {
		await send(paste);
		paste.place.release();
	}
	window.removeEventListener('submit', holdSave, true);
	window.removeEventListener('beforeunload', warnOfLeaving);
	progress.hide();
	heldSave?.();
	heldSave = undefined;
}

/** Uploads those files that the site would take, and then inserts them where the selection is now. */
export function uploadAndInsert(host: Host, given: File[], alt: string): void {
	const refusals: string[] = [];
	const files = given.filter((file) => {
		const refusal = refusalOf(file, host.config);
		return !refusal || !refusals.push(failureText(file, refusal));
	});
	report(host, refusals);
	if (files.length) {
		queue.push({ host, files, alt, place: new Place(host), stop: new AbortController() });
		if (queue.length === 1) {
			void sendAll();
		}
	}
}

/** Takes back a paste that is still uploading, if nothing was done since. Says whether it did. */
export function undoUpload(editor: Editor): boolean {
	const last = queue.filter(({ stop }) => !stop.signal.aborted).pop();
	const isUndone = Boolean(last?.place.isLatestIn(editor));
	if (isUndone) {
		heldSave = undefined;
		last?.stop.abort();
	}
	return isUndone;
}
