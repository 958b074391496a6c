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
import { escaperOfNewTags } from './new-tags';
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
	readonly #copies: CopiedText;
	readonly #escapeNewTags: ReturnType<typeof escaperOfNewTags> | undefined;
	readonly #gaps = new Map<Block, string | undefined>();

	constructor(
		private readonly source: string,
		blocks: Block[],
		private readonly dialect: Dialect,
	) {
		this.style = { autop: dialect.autop, lineEnd: source.includes('\r\n') ? '\r\n' : '\n' };
		this.#copies = new CopiedText(source, blocks, dialect);
		this.#escapeNewTags = dialect.escapesCode ? escaperOfNewTags(source, dialect) : undefined;
		const gapBefore = (at: number) =>
			at < blocks.length ? source.slice(blocks[at - 1]?.end, blocks[at]?.start) : undefined;
		// Should the first block come to follow another, it is set off as the second is.
		const firstGap =
			trailingSpace(gapBefore(1)) ?? this.style.lineEnd.repeat(dialect.autop ? 2 : 1);
		blocks.forEach((block, at) => this.#gaps.set(block, at ? gapBefore(at) : firstGap));
	}

	/** `cuts` put the fillers of an abridged passage into the source, and are otherwise empty. */
	#textOf({ start, end }: Block, cuts: Edit[]): string {
		const own = cuts.filter((cut) => start < cut.start && cut.end < end);
		const edits = own.map((cut) => ({ ...cut, start: cut.start - start, end: cut.end - start }));
		return applyEdits(this.source.slice(start, end), edits);
	}

	#intact(groups: Group[], cuts: Edit[] = []): Part[] {
		const { source } = this;
		return groups
			.flatMap(({ blocks }) => blocks)
			.map((block) => {
				const [first] = block.pieces;
				const shape = first ? shapeOf(first, source.slice(first.start, first.end)) : 'markup';
				return { text: this.#textOf(block, cuts), shape, gap: this.#gaps.get(block) };
			});
	}

	/** The parts for each change. `preceding` is the shape of the block above the first. */
	saveEach(
		changes: Change[],
		preceding: Shape | undefined,
		saveChanged: (passage: Passage, above: Shape | undefined) => Part[],
		cuts: Edit[] = [],
	): Part[][] {
		let above = preceding;
		return changes.map((change) => {
			const parts =
				'intact' in change ? this.#intact([change.intact], cuts) : saveChanged(change, above);
			above = parts.at(-1)?.shape ?? above;
			return parts;
		});
	}

	savePassage(passage: Passage, preceding: Shape | undefined, options: PassageOptions): Part[] {
		try {
			return (
				this.#saveAbridged(passage, preceding, options) ??
				this.#saveChecked(passage, [], preceding, options) ??
				this.#saveAfterMismatch(passage, preceding, options)
			);
		} catch (error) {
			options.onFailure(error);
			const rescued = passage.now.map(({ node }): Part => {
				const text = escapeText((node as HTMLElement).innerText ?? node.textContent ?? '');
				return { text: `<pre>${text}</pre>`, shape: 'markup' };
			});
			return [...this.#intact(passage.was), ...rescued];
		}
	}

	/** Saves a long passage without its unchanged sections. Gives nothing where that does not work. */
	#saveAbridged(
		passage: Passage,
		preceding: Shape | undefined,
		options: PassageOptions,
	): Part[] | undefined {
		const short = abridge(passage, this.source);
		if (!short) {
			return undefined;
		}
		const parts = this.#saveChecked(short, short.cuts, preceding, options);
		const texts = parts && short.expand(parts.map(({ text }) => text));
		return texts && parts.map((part, at) => ({ ...part, text: texts[at] ?? '' }));
	}

	#outlineOf(parts: Part[]): string {
		return outlineOf(loadedHtml(joinTopLevel(parts, this.style), this.dialect));
	}

	/** Some nodes as the host alone would save them. */
	#savedByHost(nodes: Shown[], options: PassageOptions): Part[] {
		const now = withHtml(nodes, options.serialize(htmlOf(nodes)));
		return this.#saveMerged({ was: [], now }, [], undefined, options);
	}

	/** Merges a passage. Gives nothing if the result would not load as the editor shows it. */
	#saveChecked(
		passage: Passage,
		cuts: Edit[],
		preceding: Shape | undefined,
		options: PassageOptions,
	): Part[] | undefined {
		const { was, now } = passage;
		const merged = this.#saveSerialized(passage, cuts, preceding, options);
		const old = this.#intact(was, cuts);
		// A preview that has loaded changes the document, and not the text.
		if (joinTopLevel(merged, this.style) === joinTopLevel(old, this.style)) {
			return merged;
		}
		const ours: Outlines = [this.#outlineOf(merged), () => this.#outlineOf(old)];
		const onScreen = (nodes: Shown[]) => outlineOf(htmlOf(nodes).join(''));
		// A new gallery is shown as a preview, so there the host's own save is the standard.
		const byHost = (nodes: Shown[]) => this.#outlineOf(this.#savedByHost(nodes, options));
		const isSound = [onScreen, byHost].some((read) =>
			agree(ours, [read(now), () => read(nodesOf(was))]),
		);
		return isSound ? merged : undefined;
	}

	#saveAfterMismatch(
		passage: Passage,
		preceding: Shape | undefined,
		options: PassageOptions,
	): Part[] {
		options.onMismatch?.();
		const anew = this.#savedByHost(passage.now, options);
		// Unlike `anew`, this keeps the comments and shortcodes between rows, which the editor never had.
		const knownFault = 'it would load as another document';
		const rewritten = this.#saveSerialized(passage, [], preceding, { ...options, knownFault });
		return this.#outlineOf(rewritten) === this.#outlineOf(anew) ? rewritten : anew;
	}

	/**
	 * A node's HTML also changes when a preview loads or a selection leaves marks. The serializer drops
	 * those, so the nodes are compared again after it, and only what still differs is merged.
	 */
	#saveSerialized(
		{ was, now }: Passage,
		cuts: Edit[],
		preceding: Shape | undefined,
		options: PassageOptions,
	): Part[] {
		const serialize = (nodes: Shown[]) => (nodes.length ? options.serialize(htmlOf(nodes)) : []);
		const groups = groupsWithHtml(was, serialize(nodesOf(was)));
		const changes = changeFinder(groups)(withHtml(now, serialize(now)));
		const saveChanged = (passage: Passage, above: Shape | undefined) =>
			this.#saveMerged(passage, cuts, above, options);
		return this.saveEach(changes, preceding, saveChanged, cuts).flat();
	}

	#saveMerged(
		{ was, now }: Passage,
		cuts: Edit[],
		preceding: Shape | undefined,
		{ save, onRewrite, asText, knownFault }: PassageOptions,
	): Part[] {
		const { dialect, style } = this;
		const copies = this.#copies;
		const blocks = was.flatMap((group) => group.blocks);
		const texts = blocks.map((block) => this.#textOf(block, cuts));
		const html = (nodes: Shown[]) => htmlOf(nodes).join('');
		const [before, after] = saveBoth(
			texts.join(''),
			[html(nodesOf(was)), html(now)],
			save,
			dialect,
			asText ? (code) => code.replaceAll('<', '&lt;') : this.#escapeNewTags,
		);
		if (before === after) {
			return this.#intact(was, cuts);
		}
		const context = { dialect, style, copies, preceding, onRewrite, knownFault };
		if (asText) {
			return merge([], '', after, context);
		}
		const post = blocks.flatMap((block, at) => {
			const atoms = readAtoms(texts[at] ?? '', dialect);
			// Each block is read alone, so it is given back the gap that it had in the post.
			if (atoms[0]) {
				atoms[0].lead = (this.#gaps.get(block) ?? '') + atoms[0].lead;
			}
			return atoms;
		});
		return merge(post, before, after, context);
	}
}
