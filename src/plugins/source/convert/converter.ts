/**
 * Makes a block of each part of a classic text. Whatever is proposed for a part is written, read back
 * and compared with it. A part for which nothing passes is kept as Custom HTML.
 */

import { readsTheSame } from '../../../core/convert/facts';
import { partsOf, shortcodesIn } from '../../../core/convert/parts';
import { applyEdits } from '../../../core/edits';
import { BLOCKS, CODE } from '../../../core/html/elements';
import { tokenize } from '../../../core/html/markup';
import { readListing } from '../../../core/listing';
import { regions } from '../../../core/regions';
import type { Grammar } from '../../../core/source';
import { parse } from '../../../core/source/load/tree';
import { withParagraphTags } from '../../../core/source/paragraph-tags';
import { inertElement } from '../../../host/inert';
import { stockBlocks, type Block } from '../../../host/wordpress/block-library';
import { proposeCode, wholeRegion, type Proposal } from './code';
import { imageBlock, proposeCaption } from './image';

/** Rich text would store these, but drop or flatten them at its first edit. */
const NO_RICH_TEXT =
	'audio,button,embed,iframe,input,map,math,noscript,object,script,select,style,svg,textarea,video,p pre,li pre,td pre,li table,td table';
const HOLDERS: Record<string, string> = { blockquote: 'core/quote', div: 'core/group' };

const isValid = ({ isValid: is, innerBlocks }: Block): boolean =>
	is !== false && innerBlocks.every(isValid);

const isNative = ({ name, innerBlocks }: Block): boolean =>
	name !== 'core/html' && name !== 'core/missing' && innerBlocks.every(isNative);

/** WordPress 7.1 keeps the text of a Custom HTML block elsewhere than 6.5, so the parser makes it. */
const customHtml = (html: string): Block[] =>
	stockBlocks().parse(`<!-- wp:html -->\n${html}\n<!-- /wp:html -->`);

function suitsRichText(root: Element): boolean {
	const inlineCode = [...root.querySelectorAll([...CODE].join())].filter(
		(one) => !one.closest('pre'),
	);
	return (
		!root.querySelector(NO_RICH_TEXT) &&
		!inlineCode.some(({ innerHTML }) => /[\n\t]| {2}/.test(innerHTML))
	);
}

/** What is left open, or only starts like a tag, acts on the parts after it. So it must stay as it is. */
function isWellFormed(html: string): boolean {
	const isStray = ({ type, start, end }: ReturnType<typeof tokenize>[number]) =>
		type === 'text' && /<[a-z/!?]/i.test(html.slice(start, end));
	const last = inertElement(`${html}<hr><wbr>`).lastChild;
	return last?.nodeName === 'WBR' && !tokenize(html).some(isStray) && !html.includes('<![');
}

export class Converter {
	constructor(
		private readonly grammar: Grammar,
		/** The names of the shortcodes that the site renders. */
		private readonly shortcodes: ReadonlySet<string>,
	) {}

	convert(source: string): Block[] {
		return partsOf(source, this.grammar, this.shortcodes).flatMap((part) => this.convertPart(part));
	}

	private convertPart(part: string): Block[] {
		for (const proposal of this.proposals(part)) {
			if (proposal && this.passes(proposal, part)) {
				return proposal.blocks;
			}
		}
		if (this.isShortcode(part)) {
			return [stockBlocks().createBlock('core/shortcode', { text: part })];
		}
		return this.convertHolder(part) ?? customHtml(withParagraphTags(part, this.grammar));
	}

	/** The shortcodes and raw stretches of a text, which something reads byte for byte. */
	private exactParts(text: string): string[] {
		if (!text.includes('[') && !text.includes('<!--')) {
			return [];
		}
		const literal = regions(text, this.grammar.syntax).filter(
			({ kind }) => kind === 'shortcode' || kind === 'raw',
		);
		return [...shortcodesIn(text, this.shortcodes), ...literal].map(({ start, end }) =>
			text.slice(start, end),
		);
	}

	/** A Shortcode block gets `wpautop` on the page, as the classic text did. */
	private isShortcode(part: string): boolean {
		const exact = this.exactParts(part).filter((one) => !/^(?:\[raw\]|<!--)/i.test(one));
		return exact.some(
			(one) => one === part.trim() || (one.includes('\n') && !part.startsWith('<')),
		);
	}

	private passes({ blocks, expected }: Proposal, part: string): boolean {
		const library = stockBlocks();
		const again = library.parse(library.serialize(blocks));
		if (!blocks.length || !again.every(isValid) || !again.every(isNative)) {
			return false;
		}
		// What a later save would store.
		const html = library.serialize(again);
		return (
			(!part.includes('[') || this.exactParts(expected).every((one) => html.includes(one))) &&
			readsTheSame(inertElement(expected), inertElement(html))
		);
	}

	/** Old code within a sentence becomes the inline code that readers get. */
	private withInlineCode(part: string): string {
		const { syntax, rendererOf } = this.grammar;
		const edits = (part.includes('[/') ? regions(part, syntax) : []).flatMap((region) => {
			const listing = region.kind === 'shortcode' && readListing(part, region, syntax);
			const isOurs =
				listing && listing.isInline && rendererOf?.('shortcode', region.name) !== 'plugin';
			const tag =
				listing && listing.language ? `<code class="language-${listing.language}">` : '<code>';
			return isOurs
				? { ...region, text: `${tag}${listing.html.replaceAll('[', '&#91;')}</code>` }
				: [];
		});
		return applyEdits(part, edits);
	}

	/** From the most fitting on. */
	private *proposals(part: string): Generator<Proposal | undefined> {
		const { grammar } = this;
		const region = wholeRegion(part, grammar);
		const notation = region && readListing(part, region, grammar.syntax)?.notation;
		if (region && notation && grammar.rendererOf?.(notation, region.name) === 'plugin') {
			return;
		}
		yield region && proposeCode(part, region, grammar);
		yield part.startsWith('[') ? proposeCaption(part) : undefined;
		if (this.isShortcode(part) || (region && notation && notation !== 'standard')) {
			return;
		}
		const expected = withParagraphTags(this.withInlineCode(part), grammar);
		const root = inertElement(expected);
		const [first, second] = root.children;
		if (!suitsRichText(root) || !isWellFormed(expected)) {
			return;
		}
		const propose = (block?: Block) => block && { blocks: [block], expected };
		const isText =
			first && !second && first.matches('p,div') && !first.querySelector([...BLOCKS].join());
		if (isText && !first.textContent?.trim()) {
			const align = /center/.test((first.cloneNode() as Element).outerHTML) && { align: 'center' };
			yield propose(imageBlock(first, align || {}));
		}
		const isPlain = isText && !first.attributes.length && !/^https:\S+$|<!--/.test(first.innerHTML);
		if (isPlain) {
			yield propose(
				stockBlocks().createBlock('core/paragraph', {
					content: first.innerHTML.trim().replaceAll('<br>\n', '<br>'),
				}),
			);
		}
		if (!first || !(first.localName in HOLDERS)) {
			yield { blocks: stockBlocks().rawHandler({ HTML: expected }), expected };
		}
	}

	/** A quote or a `div` becomes a block that holds those of its content, so that one odd part costs no more. */
	private convertHolder(part: string): Block[] | undefined {
		const [node, other] = parse(part, this.grammar);
		const name = node?.type === 'element' && !other && HOLDERS[node.name];
		if (!name || node.endTag.start === node.endTag.end) {
			return undefined;
		}
		const shell = inertElement(part.slice(0, node.startTag.end)).firstElementChild;
		if (!shell || shell.getAttributeNames().some((one) => one !== 'class' && one !== 'id')) {
			return undefined;
		}
		const inner = this.convert(part.slice(node.startTag.end, node.endTag.start));
		if (name === HOLDERS.div && !shell.attributes.length) {
			return inner;
		}
		const attributes = { className: shell.className || undefined, anchor: shell.id || undefined };
		return inner.length ? [stockBlocks().createBlock(name, attributes, inner)] : undefined;
	}
}
