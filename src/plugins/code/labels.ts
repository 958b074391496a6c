/** The look of a block in the editor. Its label is drawn by CSS, so that the document itself holds none. */
import type { Editor } from 'tinymce';
import { LANGUAGE_NAME } from '../../core/listing/languages';
import { tagSettings } from '../../core/listing/settings';
import { STANDARD } from '../../core/listing/write';
import { LITERAL } from '../../core/source/stand-ins/marks';
import { CODE_TINT } from '../../host/code/blocks';

const BLOCK = `.mce-content-body pre:not([${LITERAL}])`;

export const STYLE =
	`${BLOCK}{position:relative;padding:.6em .8em;${CODE_TINT};white-space:pre-wrap;tab-size:4;text-align:start}` +
	`${BLOCK}:not([dir]){direction:ltr}` +
	`${BLOCK}>code{padding:0;background:none;font:inherit}` +
	`${BLOCK}[${STANDARD.firstLine}]{--verbatim-line:" #" attr(${STANDARD.firstLine})}` +
	`${BLOCK}[${STANDARD.markedLines}]{--verbatim-marked:" {" attr(${STANDARD.markedLines}) "}"}` +
	`${BLOCK}[${STANDARD.title}]::before{content:attr(${STANDARD.title});display:block;margin-bottom:.4em;font:bold 12px/1.3 sans-serif}` +
	['lang', 'data-enlighter-language']
		.map((name) => `:where(pre[${name}]){--verbatim-language:attr(${name})}`)
		.join('') +
	`${BLOCK}::after{content:var(--verbatim-language,"") var(--verbatim-line,"") var(--verbatim-marked,"");position:absolute;top:0;right:.5em;font:11px/1.3 sans-serif;opacity:.75}`;

/** Adds one rule for each class that names a language. */
export function labelBlocks(editor: Editor): () => void {
	const labelled = new Set<string>();
	return () => {
		for (const { className } of editor.getBody().querySelectorAll('pre[class],pre>code[class]')) {
			if (!labelled.has(className)) {
				labelled.add(className);
				const settings = tagSettings(`<pre class="${className}">`);
				const name = settings.get('brush') ?? settings.get('language') ?? settings.get('lang');
				const has = `[class="${CSS.escape(className)}"]`;
				if (LANGUAGE_NAME.test(name ?? '')) {
					editor.dom.addStyle(`pre${has},pre:has(>${has}){--verbatim-language:"${name}"}`);
				}
			}
		}
	};
}
