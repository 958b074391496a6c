import { anchorUrl, LINK_CLASS, newId, readLink, writeLink } from '../../core/tweet/link';
import { quoteOfSource, sourceTargetOf, startTagOf, withUniqueIds } from '../../core/tweet/source';
import { __ } from '../../host';
import { openPageDialog, showPageMessage } from '../../host/dialog/page';
import { syntaxOf } from '../../host/syntax';
import { isEnabled, pageConfig } from '../../host/wordpress/globals';
import { addTextButton, replaceRange } from '../../host/wordpress/quicktags';
import { dialogFor, explain, newTweet, pageUrlOf } from './form';

const PLUGIN = 'verbatim_tweet';

function editLink(textarea: HTMLTextAreaElement): void {
	const source = textarea.value;
	const config = pageConfig(textarea.id);
	const { selectionStart, selectionEnd } = textarea;
	const target = sourceTargetOf(source, selectionStart, selectionEnd, syntaxOf(config));
	if (typeof target === 'string') {
		showPageMessage(__('Tweet link'), explain(target), textarea);
		return;
	}
	const { link, open, close } = target;
	const exists = open.end > open.start;
	const content = source.slice(open.end, close.start);
	const pageUrl = pageUrlOf(config);
	const id = link.id || newId((candidate) => source.includes(candidate));

	const replace = (html: string) => {
		if (textarea.value === source) {
			replaceRange(textarea, open.start, close.end, html);
		} else {
			showPageMessage(__('Tweet link'), __('The text has changed. Select it again.'), textarea);
		}
	};
	const dialog = dialogFor({
		tweet: exists ? readLink(link) : newTweet(config, quoteOfSource(content)),
		url: anchorUrl(pageUrl, id),
		remove: exists ? () => replace(content) : undefined,
		save(tweet) {
			writeLink(link, tweet, id, pageUrl);
			replace(`${startTagOf(link)}${content}</a>`);
		},
	});
	openPageDialog(dialog, textarea);
}

function renamePastedCopies(event: ClipboardEvent): void {
	const { target } = event;
	const pasted = event.clipboardData?.getData('text/plain') ?? '';
	if (
		event.defaultPrevented ||
		!pasted.includes(LINK_CLASS) ||
		!(target instanceof HTMLTextAreaElement && target.matches('.wp-editor-area')) ||
		!isEnabled(PLUGIN, target.id)
	) {
		return;
	}
	const { value, selectionStart: start, selectionEnd: end } = target;
	const syntax = syntaxOf(pageConfig(target.id));
	const renamed = withUniqueIds(pasted, value.slice(0, start), value.slice(end), syntax);
	if (renamed !== pasted) {
		event.preventDefault();
		replaceRange(target, start, end, renamed);
	}
}

export function setUpTextTab(): void {
	addTextButton({
		id: PLUGIN,
		plugin: PLUGIN,
		label: __('tweet'),
		title: __('Tweet link'),
		onClick: editLink,
	});
	document.addEventListener('paste', renamePastedCopies);
}
