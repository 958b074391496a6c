/** Code as a Code block. Its language is a class, and its other details are for php/Code/CodeBlock.php. */

import { escapeBrackets, escapeText } from '../../../core/html/entities';
import { attributeOf } from '../../../core/html/markup';
import { readListing, type Listing } from '../../../core/listing';
import { NO_DETAILS } from '../../../core/listing/settings';
import { standardBlock } from '../../../core/listing/write';
import { regions, type Region } from '../../../core/regions';
import type { Grammar } from '../../../core/source';
import { isPlainCode } from '../../../core/source/paragraph-tags';
import { stockBlocks } from '../../../host/wordpress/block-library';
import { CODE_BLOCK, codeBlockAttributes } from '../../../host/wordpress/code-block';
import { inertElement } from '../../../host/inert';
import type { Proposal } from './checks';

function propose(listing: Omit<Listing, 'notation' | 'isInline' | 'isRaw'>, id?: string): Proposal {
	const attributes = { content: listing.html, anchor: id, ...codeBlockAttributes(listing) };
	return {
		blocks: [stockBlocks().createBlock(CODE_BLOCK, attributes)],
		expected: standardBlock({ ...listing, html: escapeBrackets(listing.html) }),
	};
}

/** A standard block keeps its classes, and is held to its own HTML. One without `code` is Preformatted. */
function proposeStandard(part: string, listing: Listing): Proposal | undefined {
	const pre = inertElement(part).firstElementChild;
	const code = pre?.querySelector(':scope>code');
	if (!pre || !code) {
		return undefined;
	}
	const proposal = propose(listing, pre.id || undefined);
	const classes = new Set([...pre.classList, ...code.classList]);
	classes.delete('wp-block-code');
	Object.assign(proposal.blocks[0]?.attributes ?? {}, {
		className: [...classes].join(' ') || undefined,
	});
	[...pre.childNodes].forEach((node) => node === code || node.textContent?.trim() || node.remove());
	code.classList.remove(...pre.classList);
	return { ...proposal, expected: pre.outerHTML };
}

/** The region that a part is, if it is code and nothing else. */
export function wholeRegion(part: string, { syntax }: Grammar): Region | undefined {
	const [region] = /^\s*[<[`~]|^[ \t]/.test(part) ? regions(part, syntax) : [];
	return region?.end === part.length && !part.slice(0, region.start).trim() ? region : undefined;
}

export function proposeCode(part: string, region: Region, grammar: Grammar): Proposal | undefined {
	const listing = readListing(part, region, grammar.syntax);
	const content = part.slice(region.contentStart, region.contentEnd);
	if (listing?.notation === 'standard') {
		return proposeStandard(part, listing);
	} else if (listing && !listing.isInline) {
		const opener = part.slice(region.start, region.contentStart);
		return propose(listing, region.kind === 'pre' ? attributeOf(opener, 'id') : undefined);
	} else if (region.kind === 'code' && /^<code>/i.test(part) && content.includes('\n')) {
		return propose({ ...NO_DETAILS, html: content.replace(/^\n+|\s+$/g, '') });
	}
	const isPlain = grammar.syntax.markdown || isPlainCode(content);
	const html = escapeText(content.replace(/^(?: {4}| {0,3}\t)/gm, ''));
	return region.kind === 'indented' && isPlain ? propose({ ...NO_DETAILS, html }) : undefined;
}
