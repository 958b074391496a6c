import type { Editor } from 'tinymce';
import { sanitize } from '../../core/sanitizer';
import { unshield } from '../../core/source';
import type { Host } from '../../host';
import { dialectOf } from '../../host/codec';
import { usesAutop, type AutopControl } from '../../host/wordpress/autop';
import { carryCaretToText } from './caret';
import type { Session } from './session';

type GetArgs = NonNullable<Parameters<Editor['getContent']>[0]>;

/**
 * Makes `getContent()` and `save()` give the kept source. The method is replaced because no event
 * can spare the editor from serializing the whole document first.
 */
export function keepSourceOnSave(host: Host, session: Session, autop: AutopControl): void {
	const { editor } = host;
	const serialize = editor.getContent.bind(editor) as (args?: GetArgs) => unknown;
	const isLeavingForText = carryCaretToText(editor, session);
	let saved: string | undefined;

	function forSaving(args: GetArgs): string | undefined {
		const field = editor.getElement();
		const isTextShown = editor.isHidden() && field instanceof HTMLTextAreaElement;
		const source = isTextShown ? field.value : session.source();
		// Removing an inline editor writes its content into the live page.
		return source && editor.inline && args.is_removing ? sanitize(source) : source;
	}

	/** Scripts expect paragraphs from an autop editor, and run `removep` when they want source. */
	function withParagraphs(args: GetArgs): string {
		const html = unshield(String(serialize(args)), { ...dialectOf(editor), autop: false });
		autop.answerRemovep(html, () => session.source() ?? html);
		return html;
	}

	editor.getContent = ((args: GetArgs = {}) => {
		if ((args.format ?? 'html') !== 'html') {
			return serialize(args);
		}
		if (args.save) {
			saved = forSaving(args);
			return saved ?? serialize(args);
		}
		if (isLeavingForText()) {
			return '';
		}
		return usesAutop(editor) && !session.isRefused()
			? withParagraphs(args)
			: (session.source() ?? serialize(args));
	}) as Editor['getContent'];

	// WordPress rewrites what is saved, with or without `removep`, so we have the last word.
	editor.on('PreInit', () => {
		editor.on('SaveContent', () => autop.bypass(saved !== undefined), true);
		editor.on('SaveContent', (event) => {
			autop.bypass(false);
			event.content = saved ?? event.content;
			saved = undefined;
		});
	});
}
