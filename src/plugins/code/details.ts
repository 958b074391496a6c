/** A block's language and first line number: reading, writing and showing them. */
import type { Editor } from 'tinymce';
import { contentOf } from '../../host/code/lines';
import { LITERAL } from '../../core/source/stand-ins/marks';
import { CODE_TINT } from '../../host/code/blocks';
import { LANGUAGE_NAME } from './languages';

/** What is left out stays as it is. What is empty is removed. */
export interface Details {
	language?: string;
	firstLine?: number | string;
}

const FIRST_LINE = 'data-linenumber';
const PREFIX = /^lang(?:uage)?-/;

const languageClass = (element: Element) =>
	[...element.classList].find((name) => PREFIX.test(name));

export function detailsOf(block: Element): Required<Details> {
	const name = languageClass(contentOf(block)) ?? languageClass(block) ?? '';
	return { language: name.replace(PREFIX, ''), firstLine: block.getAttribute(FIRST_LINE) ?? '' };
}

function setLanguage(block: Element, language: string): void {
	if (language && contentOf(block) === block) {
		const code = block.ownerDocument.createElement('code');
		code.append(...block.childNodes);
		block.append(code);
	}
	for (const element of new Set([block, contentOf(block)])) {
		const old = languageClass(element);
		if (old && language) {
			element.classList.replace(old, `language-${language}`);
		} else if (old) {
			element.classList.remove(old);
			if (!element.className) {
				element.removeAttribute('class');
			}
		} else if (language && element !== block) {
			element.classList.add(`language-${language}`);
		}
	}
}

export function setDetails(block: Element, { language, firstLine }: Details): void {
	const isUsable =
		language === '' || (typeof language === 'string' && LANGUAGE_NAME.test(language));
	if (isUsable && language !== detailsOf(block).language) {
		setLanguage(block, language);
	}
	if (firstLine === '') {
		block.removeAttribute(FIRST_LINE);
	} else if (/^\d+$/.test(String(firstLine))) {
		block.setAttribute(FIRST_LINE, String(firstLine));
	}
}

const BLOCK = `.mce-content-body pre:not([${LITERAL}])`;

export const STYLE =
	`${BLOCK}{position:relative;padding:.6em .8em;${CODE_TINT};white-space:pre-wrap;tab-size:4;direction:ltr;text-align:start}` +
	`${BLOCK}>code{padding:0;background:none;font:inherit}` +
	`${BLOCK}[${FIRST_LINE}]{--verbatim-line:" #" attr(${FIRST_LINE})}` +
	`${BLOCK}::after{content:var(--verbatim-language,"") var(--verbatim-line,"");position:absolute;top:0;right:.5em;font:11px/1.3 sans-serif;opacity:.75}`;

/** Labels blocks with one CSS rule for each language, so that the document itself holds no label. */
export function labelBlocks(editor: Editor): () => void {
	const labelled = new Set<string>();
	return () => {
		for (const element of editor.getBody().querySelectorAll('pre[class],pre>code[class]')) {
			const name = languageClass(element);
			if (name && LANGUAGE_NAME.test(name) && !labelled.has(name)) {
				labelled.add(name);
				const has = `[class~="${name}"]`;
				editor.dom.addStyle(
					`pre${has},pre:has(>${has}){--verbatim-language:"${name.replace(PREFIX, '')}"}`,
				);
			}
		}
	};
}
