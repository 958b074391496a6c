import { escapeAttribute, escapeText } from '../../html/entities';
import { withLineFeeds } from '../../line-ends';
import { regions } from '../../regions';
import { isIndentedCode } from './code-layouts';

const block = (code: string, language = '') =>
	`<pre class="language-${escapeAttribute(language)}">\n${escapeText(code.trimEnd())}</pre>`;

const paragraphs = (prose: string) =>
	`<p>${escapeText(prose)
		.replace(/\n\s*\n/g, '<p>')
		.replaceAll('\n', '<br>')}`;

/** HTML for plain text whose code would lose its indentation in paragraphs. Else nothing. */
export function htmlForCodeIn(given: string): string {
	const text = withLineFeeds(given);
	if (isIndentedCode(text)) {
		return block(text);
	}
	let html = '';
	let at = 0;
	let isIndented = false;
	// Plain text has no markup.
	for (const { kind, start, end, contentStart, contentEnd } of regions(
		text.replace(/[<[$]/g, '_'),
	)) {
		if (kind === 'fence') {
			const [, margin = '', language] =
				/([ \t]*)[`~]+ *(\S*)/.exec(text.slice(start, contentStart)) ?? [];
			const code = text.slice(contentStart, contentEnd).replaceAll(`\n${margin}`, '\n');
			isIndented ||= /\n[ \t]/.test(code);
			html += paragraphs(text.slice(at, start)) + block(code.slice(1), language);
			at = end;
		}
	}
	return isIndented ? html + paragraphs(text.slice(at)) : '';
}
