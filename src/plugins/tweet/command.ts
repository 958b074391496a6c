import type { Editor } from 'tinymce';
import { anchorUrl, newId, readLink, writeLink } from '../../core/tweet/link';
import { quoteOf, targetOf, wrap } from '../../core/tweet/range';
import { __, type ButtonState, type Host } from '../../host';
import { edit } from '../../host/edit';
import { dialogFor, explain, newTweet, pageUrlOf, review, withValues, type Form } from './form';

export const COMMAND = 'VerbatimTweet';

const NOTICE_MS = 8000;

export const warn = (host: Host, text: string): void =>
	host.notify({ text, type: 'warning', timeoutMs: NOTICE_MS });

export const unusedId = (editor: Editor): string => newId((id) => Boolean(editor.dom.get(id)));

/** TinyMCE saves its own copy of an address, where there is one, instead of the attribute. */
export const commitHref = (editor: Editor, link: Element): void =>
	editor.dom.setAttrib(link, 'href', link.getAttribute('href'));

export function buttonState(editor: Editor): ButtonState {
	const target = targetOf(editor.selection.getRng());
	const enabled = typeof target !== 'string';
	return { enabled, active: enabled && 'href' in target };
}

/** TinyMCE may not report a selection that grows or collapses within one element. */
export function reportCollapses(editor: Editor): void {
	let wasCollapsed = true;
	editor.on('SelectionChange', () => {
		if (editor.selection.getRng().collapsed !== wasCollapsed) {
			wasCollapsed = !wasCollapsed;
			editor.nodeChanged();
		}
	});
}

function formFor(host: Host, target: HTMLAnchorElement | Range): Form {
	const { editor, config } = host;
	const exists = 'href' in target;
	const link = exists ? target : editor.getDoc().createElement('a');
	const id = link.id || unusedId(editor);
	const pageUrl = pageUrlOf(config);

	const change = (apply: () => void) => {
		// A script may have replaced the content while the dialog was open.
		if (exists ? !link.isConnected : target.collapsed) {
			warn(host, __('The text has changed. Select it again.'));
			return;
		}
		editor.focus();
		edit(editor, apply);
	};
	const remove = () =>
		change(() => {
			const bookmark = editor.selection.getBookmark();
			editor.dom.remove(link, true);
			editor.selection.moveToBookmark(bookmark);
		});

	return {
		tweet: exists ? readLink(link) : newTweet(config, quoteOf(target.cloneContents())),
		url: anchorUrl(pageUrl, id),
		remove: exists ? remove : undefined,
		save: (tweet) =>
			change(() => {
				writeLink(link, tweet, id, pageUrl);
				commitHref(editor, link);
				if (!exists) {
					wrap(target, link);
					editor.selection.select(link, true);
				}
			}),
	};
}

/** Opens the dialog or, given an object, applies it at once. */
export function runCommand(host: Host, value: unknown): void {
	const target = targetOf(host.editor.selection.getRng());
	if (typeof target === 'string') {
		warn(host, explain(target));
		return;
	}
	const form = formFor(host, target);
	if (!value || typeof value !== 'object') {
		host.openDialog(dialogFor(form));
		return;
	}
	const tweet = withValues(form.tweet, value as Record<string, unknown>);
	const { isValid, status } = review(tweet, form.url);
	if (isValid) {
		form.save(tweet);
	} else {
		warn(host, status);
	}
}
