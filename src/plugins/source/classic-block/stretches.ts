/**
 * The block editor holds classic text as HTML with paragraphs, from which the source cannot be had
 * back. So we note the source behind each such HTML, as the parser and as our editors make it.
 * Undo, redo and moving a block only bring known HTML back, and need no more from us.
 */

import { withLineFeeds } from '../../../core/line-ends';
import type { Grammar } from '../../../core/source';
import { withParagraphTags } from '../../../core/source/paragraph-tags';
import {
	autop,
	CLASSIC,
	classicTextsIn,
	isEmptyParagraph,
	serialize,
	type Block,
} from '../../../host/wordpress/classic-blocks';

/** The source of one Classic block. */
export interface Stretch {
	source: string;
	/** It counts on `wpautop`, which a post with blocks does not get. */
	needsParagraphs: boolean;
}

/** The stretches behind one HTML. A post has several where they differ in their white space only. */
interface Entry {
	/** Those that no block has been given yet, in the post's order. */
	unclaimed: Stretch[];
	/** For any further block with this HTML, such as a duplicate. */
	latest: Stretch;
	/** By the block's client id. */
	byBlock: Map<string, Stretch>;
}

/** Two stretches are set apart by one blank line. Beside a block, a stretch brings the gap that it had. */
function append(post: string, text: string, areBothStretches: boolean): string {
	if (areBothStretches) {
		return `${post.trimEnd()}\n\n${text.replace(/^\s*\n/, '')}`;
	}
	const hasGap = /\s/.test(post.slice(-1) + text.charAt(0));
	return post + (hasGap ? '' : '\n\n') + text;
}

export class Stretches {
	private readonly byHtml = new Map<string, Entry>();
	private unread: string | undefined;

	/** The block editor is about to parse this text. It is read when it is first asked about. */
	notePost(text: string): void {
		this.unread = text;
	}

	/** Notes an edited stretch, and gives the HTML that the block editor is to hold for it. */
	add(stretch: Stretch): string {
		const { source, needsParagraphs } = stretch;
		const plain = withLineFeeds(needsParagraphs ? autop(source) : source.trim());
		// Several sources can give one HTML. Line feeds at its end, which show nothing, tell them apart:
		// the parser's has none, and each edited source gets the fewest that no other has taken.
		let html = plain && `${plain}\n`;
		while (html && this.isTakenByAnother(html, stretch)) {
			html += '\n';
		}
		if (!html || !this.byHtml.has(html)) {
			this.byHtml.set(html, { unclaimed: [], latest: stretch, byBlock: new Map() });
		}
		return html;
	}

	/** The stretch behind each block, where it is a Classic one whose HTML we know. */
	behind(blocks: Block[]): Array<Stretch | undefined> {
		this.readPost();
		return blocks.map(({ name, clientId, attributes }) => {
			const entry = name === CLASSIC && this.byHtml.get(withLineFeeds(attributes.content ?? ''));
			if (!entry) {
				return undefined;
			}
			const stretch = entry.byBlock.get(clientId) ?? entry.unclaimed.shift() ?? entry.latest;
			entry.byBlock.set(clientId, stretch);
			return stretch;
		});
	}

	/** The post that these blocks are, with each stretch as its source. Nothing, if it has none. */
	compose(blocks: Block[], grammar: Grammar): string | undefined {
		const stretches = this.behind(blocks);
		if (!stretches.some(Boolean)) {
			return undefined;
		}
		const all = blocks
			.map((block, index) => ({ block, stretch: stretches[index] }))
			.filter(({ stretch }) => stretch?.source !== '');
		// A click below the text adds an empty paragraph, which is no reason to make a post one of blocks.
		const staysClassic = all.every(({ block, stretch }) =>
			stretch ? stretch.needsParagraphs : isEmptyParagraph(block),
		);
		const parts = staysClassic ? all.filter(({ stretch }) => stretch) : all;
		const texts = parts.map(({ block, stretch }) => {
			if (!stretch) {
				return serialize([block]);
			}
			return stretch.needsParagraphs && !staysClassic
				? withParagraphTags(stretch.source, grammar)
				: stretch.source;
		});
		const areStretches = (at: number) => Boolean(parts[at - 1]?.stretch && parts[at]?.stretch);
		return texts.reduce((post, text, at) => (at ? append(post, text, areStretches(at)) : text), '');
	}

	private isTakenByAnother(html: string, { source, needsParagraphs }: Stretch): boolean {
		const known = this.byHtml.get(html)?.latest;
		return !!known && (known.source !== source || known.needsParagraphs !== needsParagraphs);
	}

	private readPost(): void {
		const { unread } = this;
		this.unread = undefined;
		if (!unread) {
			return;
		}
		const needsParagraphs = !unread.includes('<!-- wp:');
		const seen = new Set<string>();
		for (const source of classicTextsIn(unread)) {
			const [html, latest] = [withLineFeeds(autop(source)), { source, needsParagraphs }];
			const { unclaimed = [], byBlock = new Map() } = this.byHtml.get(html) ?? {};
			this.byHtml.set(html, {
				unclaimed: [...(seen.has(html) ? unclaimed : []), latest],
				latest,
				byBlock,
			});
			seen.add(html);
		}
	}
}

/** Those of the post that this page edits. */
export const stretches = new Stretches();
