import { sanitize } from '../../core/sanitizer';
import { shieldPart, unshield } from '../../core/source';
import type { Host } from '../../host';
import { dialectOf } from '../../host/dialect';
import { hideOpenBrackets, hideShortcodesInCode } from '../../host/dialect/shortcodes';
import type { ContentStep } from '../../host/content';
import { carryCaretToText } from './caret';
import { selectionAsSource } from './chips';
import { Session } from './session';

/** Shields what is loaded, and answers with the kept source. */
export function keepSource(host: Host): Required<ContentStep> {
	const { editor } = host;
	const session = new Session(host);
	const isLeavingForText = carryCaretToText(editor, session);
	return {
		load: (text, isFromField) => session.load(text, isFromField),
		loaded: () => session.loaded(),
		insert(html, isUndo) {
			const hidden = hideShortcodesInCode(html);
			// No parser stands between an undo level's handlers and the document.
			return isUndo ? hideOpenBrackets(hidden) : hidden;
		},
		save({ hasEvents, isForPage }) {
			const source = session.source(hasEvents);
			return source && isForPage ? sanitize(source) : source;
		},
		read: (serialize) => (isLeavingForText() ? '' : session.read(serialize)),
		insertSource: (source) => session.insert(source),
		selectedText: (text) => selectionAsSource(editor) ?? text,
		toSource: (html, keepsLiterals) => unshield(html, dialectOf(host), { keepsLiterals }),
		toHtml: (source) => shieldPart(source, dialectOf(host)),
	};
}
