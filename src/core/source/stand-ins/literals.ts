/** Code that is shown with its delimiters and stored as typed, so that `<` in it is markup. */

import { escapeText } from '../../html/entities';
import { withLineFeeds } from '../../line-ends';
import { regions, type Syntax } from '../../regions';
import { seal, unseal } from '../../seal';
import type { Block } from '../load/pieces';
import { LITERAL } from './marks';

export const literalTag = (name: string, kind: string, isEscaped = false): string =>
	`<${name} ${LITERAL}="${seal(LITERAL, isEscaped ? `${kind}-escaped` : kind)}">`;

export interface LiteralMark {
	/** The kind of region. */
	kind: string;
	isEscaped: boolean;
}

/** What a value of the mark stands for, if we wrote it. */
export function readLiteralMark(mark: string | null | undefined): LiteralMark | undefined {
	const [kind, escaped] = unseal(LITERAL, mark)?.split('-') ?? [];
	return kind ? { kind, isEscaped: Boolean(escaped) } : undefined;
}

/** A fence or indented code as HTML. */
export const wrappedCode = (code: string): string => `<pre>${escapeText(code)}</pre>`;

/** Undoes that for the code of a source, in HTML that a script has read, changed elsewhere and set. */
export function withCodeUnwrapped(html: string, source: string, syntax: Syntax): string {
	const markdown = new Map(
		regions(source, syntax)
			.filter(({ kind }) => kind === 'fence' || kind === 'indented')
			.map(({ start, end }) => withLineFeeds(source.slice(start, end)))
			.map((code) => [wrappedCode(code), `\n\n${code}\n\n`]),
	);
	return markdown.size
		? html.replace(/<pre>[^<]*<\/pre>/g, (pre) => markdown.get(pre) ?? pre)
		: html;
}

/** Editors may respell white space and emoji. Neither can make a tag. */
const skeleton = (text: string): string => text.replace(/[^!-~]+/g, '');

/**
 * A literal's text is edited, so its seal cannot cover it. Instead, right after loading, one that
 * holds other text than it was given becomes ordinary code, whose text is stored escaped.
 */
export function disownAlteredLiterals(root: Element, source: string, blocks: Block[]): void {
	const given = new Set(
		blocks.flatMap(({ pieces }) =>
			pieces
				.filter(({ mode }) => mode === 'literal')
				.map(({ start, end }) => skeleton(source.slice(start, end))),
		),
	);
	for (const element of root.querySelectorAll(`[${LITERAL}]`)) {
		const isStoredAsTyped = !readLiteralMark(element.getAttribute(LITERAL))?.isEscaped;
		if (isStoredAsTyped && !given.has(skeleton(element.textContent ?? ''))) {
			element.removeAttribute(LITERAL);
		}
	}
}
