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

	function current(): string | undefined {
		const field = editor.getElement();
		return editor.isHidden() && field instanceof HTMLTextAreaElement
			? field.value
			: session.source();
	}

	function forSaving(args: GetArgs): string | undefined {
		const source = current();
		// Removing an inline editor writes its content into the live page.
		return source && editor.inline && args.is_removing ? sanitize(source) : source;
	}

	/** WordPress and other plugins tidy what is saved. A handler added now runs after all of theirs. */
	function haveLastWord(source: string): void {
		const skipRemovep = () => autop.bypass(true);
		editor.on('SaveContent', skipRemovep, true);
		editor.once('SaveContent', (event) => {
			editor.off('SaveContent', skipRemovep);
			autop.bypass(false);
			event.content = source;
		});
	}

	/** Scripts expect paragraphs from an autop editor, and run `removep` when they want source. */
	function withParagraphs(args: GetArgs): string {
		const html = unshield(String(serialize(args)), { ...dialectOf(editor), autop: false });
		autop.answerRemovep(html, session.sourceOfNow());
		return html;
	}

	editor.getContent = ((args: GetArgs = {}) => {
		if ((args.format ?? 'html') !== 'html') {
			return serialize(args);
		}
		if (args.save) {
			const source = forSaving(args);
			if (source !== undefined && !args.no_events) {
				haveLastWord(source);
			}
			return source ?? serialize(args);
		}
		if (isLeavingForText()) {
			return '';
		}
		return usesAutop(editor) && !session.isRefused()
			? withParagraphs(args)
			: (current() ?? serialize(args));
	}) as Editor['getContent'];
}
