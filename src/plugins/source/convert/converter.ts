/**
 * Makes a block of each part of a classic text. Whatever is proposed for a part is written, read back
 * and compared with it. A part for which nothing passes is kept as Custom HTML.
 */

import { partsOf, shortcodesIn } from '../../../core/convert/parts';
import { applyEdits } from '../../../core/edits';
import { readListing } from '../../../core/listing';
import { regions } from '../../../core/regions';
import type { Grammar } from '../../../core/source';
import { parse } from '../../../core/source/load/tree';
import { withParagraphTags } from '../../../core/source/paragraph-tags';
import { inertElement } from '../../../host/inert';
import { stockBlocks, type Block } from '../../../host/wordpress/block-library';
import { passes, type Proposal } from './checks';
import { proposeCode, wholeRegion } from './code';
import { proposeCaption } from './image';
import { proposeText } from './text';

const HOLDERS: Record<string, string> = { blockquote: 'core/quote', div: 'core/group' };

/** WordPress 7.1 keeps the text of a Custom HTML block elsewhere than 6.5, so the parser makes it. */
const customHtml = (html: string): Block[] =>
	stockBlocks().parse(`<!-- wp:html -->\n${html}\n<!-- /wp:html -->`);

export class Converter {
	constructor(
		private readonly grammar: Grammar,
		/** The names of the shortcodes that the site renders. */
		private readonly shortcodes: ReadonlySet<string>,
	) {}

	convert(source: string): Block[] {
		return partsOf(source, this.grammar, this.shortcodes).flatMap((part) =>
			this.#convertPart(part),
		);
	}

	#convertPart(part: string): Block[] {
		for (const proposal of this.proposals(part)) {
			if (proposal && passes(proposal, this.#exactParts(proposal.expected))) {
				return proposal.blocks;
			}
		}
		if (this.#isShortcode(part)) {
			return [stockBlocks().createBlock('core/shortcode', { text: part })];
		}
		return this.#convertHolder(part) ?? customHtml(withParagraphTags(part, this.grammar));
	}

	/** The shortcodes and raw stretches of a text, which something reads byte for byte. */
	#exactParts(text: string): string[] {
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
	#isShortcode(part: string): boolean {
		const exact = this.#exactParts(part).filter((one) => !/^(?:\[raw\]|<!--)/i.test(one));
		return exact.some(
			(one) => one === part.trim() || (one.includes('\n') && !part.startsWith('<')),
		);
	}

	/** Old code within a sentence becomes the inline code that readers get. */
	#withInlineCode(part: string): string {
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
		// The shortcode may stand in a `pre`.
		const [, name = ''] = /\[([\w#+-]+)/.exec(part) ?? [];
		if (notation && grammar.rendererOf?.(notation, name.toLowerCase()) === 'plugin') {
			return;
		}
		yield region && proposeCode(part, region, grammar);
		yield part.startsWith('[') ? proposeCaption(part) : undefined;
		if (this.#isShortcode(part) || (notation && notation !== 'standard')) {
			return;
		}
		yield* proposeText(withParagraphTags(this.#withInlineCode(part), grammar));
	}

	/** A quote or a `div` becomes a block that holds those of its content, so that one odd part costs no more. */
	#convertHolder(part: string): Block[] | undefined {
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
