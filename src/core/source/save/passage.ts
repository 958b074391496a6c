/** Saves the blocks of one post: an intact one as its bytes, a changed passage through the merge. */

import { applyEdits, type Edit } from '../../edits';
import { escapeText } from '../../html/entities';
import type { Dialect } from '../dialect';
import type { Block } from '../load/pieces';
import { trailingSpace } from '../whitespace';
import { abridge } from './abridge';
import { readAtoms } from './atoms';
import { CopiedText } from './copies';
import { changeFinder, type Change, type Passage } from './changes';
import { saveBoth } from './host-save';
import { joinTopLevel, shapeOf, type Part, type Shape, type Style } from './layout';
import { merge, type MergeContext } from './merge';
import { agree, loadedHtml, outlineOf, type Outlines } from './reload';
import { groupsWithHtml, htmlOf, nodesOf, withHtml, type Group, type Shown } from './snapshot';

export interface SaveOptions {
	/** The editor's serializer, for top-level nodes given as their HTML. One result for each. */
	serialize: (nodes: string[]) => string[];
	/** What the host's save makes of serialized HTML. */
	save: (html: string) => string;
	/** Told of a passage that could not be merged, and is saved both as it was and as it is. */
	onFailure: (error: unknown) => void;
	/** Told why a block was written anew, without its old bytes. */
	onRewrite?: (reason: string) => void;
	/** Told that a merged passage would have loaded as another document, and is saved as the host wrote it. */
	onMismatch?: () => void;
	/** Told that the tags in some edited code were escaped, as they would have let other text run. */
	onEscape?: () => void;
}

interface PassageOptions extends SaveOptions {
	/** Takes no old bytes, and escapes the code that is otherwise stored as typed. */
	asText?: boolean;
	knownFault?: MergeContext['knownFault'];
}

export class PassageSaver {
	readonly style: Style;
	private readonly copies: CopiedText;
	private readonly gaps = new Map<Block, string | undefined>();

	constructor(
		private readonly source: string,
		blocks: Block[],
		private readonly dialect: Dialect,
	) {
		this.style = { autop: dialect.autop, lineEnd: source.includes('\r\n') ? '\r\n' : '\n' };
		this.copies = new CopiedText(source, blocks, dialect);
		const gapBefore = (at: number) =>
			at < blocks.length ? source.slice(blocks[at - 1]?.end, blocks[at]?.start) : undefined;
		// Should the first block come to follow another, it is set off as the second is.
		const firstGap =
			trailingSpace(gapBefore(1)) ?? this.style.lineEnd.repeat(dialect.autop ? 2 : 1);
		blocks.forEach((block, at) => this.gaps.set(block, at ? gapBefore(at) : firstGap));
	}

	private intact(groups: Group[]): Part[] {
		const { source } = this;
		return groups
			.flatMap(({ blocks }) => blocks)
			.map((block) => {
				const [first] = block.pieces;
				const shape = first ? shapeOf(first, source.slice(first.start, first.end)) : 'markup';
				return { text: source.slice(block.start, block.end), shape, gap: this.gaps.get(block) };
			});
	}

	/** The parts for each change. `preceding` is the shape of the block above the first. */
	saveEach(
		changes: Change[],
		preceding: Shape | undefined,
		saveChanged: (passage: Passage, above: Shape | undefined) => Part[],
	): Part[][] {
		let above = preceding;
		return changes.map((change) => {
			const parts = 'intact' in change ? this.intact([change.intact]) : saveChanged(change, above);
			above = parts.at(-1)?.shape ?? above;
			return parts;
		});
	}

	savePassage(passage: Passage, preceding: Shape | undefined, options: PassageOptions): Part[] {
		try {
			const merged =
				this.saveAbridged(passage, preceding, options) ??
				this.saveSerialized(passage, [], preceding, options);
			return this.checked(merged, passage, preceding, options);
		} catch (error) {
			options.onFailure(error);
			const rescued = passage.now.map(({ node }): Part => {
				const text = escapeText((node as HTMLElement).innerText ?? node.textContent ?? '');
				return { text: `<pre>${text}</pre>`, shape: 'markup' };
			});
			return [...this.intact(passage.was), ...rescued];
		}
	}

	/** Gives the merged parts if they load as the editor shows the passage, and else the host's own text. */
	private checked(
		merged: Part[],
		passage: Passage,
		preceding: Shape | undefined,
		options: PassageOptions,
	): Part[] {
		const { was, now } = passage;
		const textOf = (parts: Part[]) => joinTopLevel(parts, this.style);
		const old = this.intact(was);
		// A preview that has loaded changes the document, and not the text.
		if (textOf(merged) === textOf(old)) {
			return merged;
		}
		const loaded = (parts: Part[]) => outlineOf(loadedHtml(textOf(parts), this.dialect));
		const shown = (nodes: Shown[]) => outlineOf(htmlOf(nodes).join(''));
		const ours: Outlines = [loaded(merged), () => loaded(old)];
		if (agree(ours, [shown(now), () => shown(nodesOf(was))])) {
			return merged;
		}
		// A new gallery is shown as a preview, so there the host's own save is the standard.
		const savedByHost = (nodes: Shown[]) => {
			const serialized = withHtml(nodes, options.serialize(htmlOf(nodes)));
			return this.saveMerged({ was: [], now: serialized }, [], preceding, options);
		};
		const anew = savedByHost(now);
		if (agree(ours, [loaded(anew), () => loaded(savedByHost(nodesOf(was)))])) {
			return merged;
		}
		options.onMismatch?.();
		// Unlike `anew`, this keeps the comments and shortcodes between rows, which the editor never had.
		const knownFault = 'it would load as another document';
		const rewritten = this.saveSerialized(passage, [], preceding, { ...options, knownFault });
		return loaded(rewritten) === loaded(anew) ? rewritten : anew;
	}

	/** Saves a long passage without its unchanged sections. Gives nothing where that does not work. */
	private saveAbridged(
		passage: Passage,
		preceding: Shape | undefined,
		options: PassageOptions,
	): Part[] | undefined {
		const short = abridge(passage, this.source);
		if (!short) {
			return undefined;
		}
		const parts = this.saveSerialized(short, short.cuts, preceding, options);
		const texts = short.expand(parts.map(({ text }) => text));
		return texts && parts.map((part, at) => ({ ...part, text: texts[at] ?? '' }));
	}

	/**
	 * A node's HTML also changes when a preview loads or a selection leaves marks. The serializer drops
	 * those, so the nodes are compared again after it, and only what still differs is merged.
	 * `cuts` put the fillers of an abridged passage into the source, and are otherwise empty.
	 */
	private saveSerialized(
		{ was, now }: Passage,
		cuts: Edit[],
		preceding: Shape | undefined,
		options: PassageOptions,
	): Part[] {
		const serialize = (nodes: Shown[]) => (nodes.length ? options.serialize(htmlOf(nodes)) : []);
		const groups = groupsWithHtml(was, serialize(nodesOf(was)));
		const changes = changeFinder(groups)(withHtml(now, serialize(now)));
		return this.saveEach(changes, preceding, (passage, above) =>
			this.saveMerged(passage, cuts, above, options),
		).flat();
	}

	private saveMerged(
		{ was, now }: Passage,
		cuts: Edit[],
		preceding: Shape | undefined,
		{ save, onRewrite, asText, knownFault }: PassageOptions,
	): Part[] {
		const { source, dialect, style, copies } = this;
		const blocks = was.flatMap((group) => group.blocks);
		const texts = blocks.map(({ start, end }) => {
			const own = cuts.filter((cut) => start < cut.start && cut.end < end);
			const edits = own.map((cut) => ({ ...cut, start: cut.start - start, end: cut.end - start }));
			return applyEdits(source.slice(start, end), edits);
		});
		const html = (nodes: Shown[]) => htmlOf(nodes).join('');
		const [before, after] = saveBoth(
			texts.join(''),
			[html(nodesOf(was)), html(now)],
			save,
			dialect,
			asText,
		);
		if (before === after) {
			return this.intact(was);
		}
		const context = { dialect, style, copies, preceding, onRewrite, knownFault };
		if (asText) {
			return merge([], '', after, context);
		}
		const post = blocks.flatMap((block, at) => {
			const atoms = readAtoms(texts[at] ?? '', dialect);
			// Each block is read alone, so it is given back the gap that it had in the post.
			if (atoms[0]) {
				atoms[0].lead = (this.gaps.get(block) ?? '') + atoms[0].lead;
			}
			return atoms;
		});
		return merge(post, before, after, context);
	}
}
