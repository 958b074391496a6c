import { escapeText } from '../html/entities';
import { sourceAtoms, type Atom } from './atoms';
import { spellingLender } from './borrow';
import { changeFinder, type Group, type Shown } from './changes';
import type { Dialect } from './dialect';
import { joinTopLevel, shapeOf, type Part, type Shape } from './layout';
import { spellFromSource } from './match';
import { merge } from './merge';
import { outputAtoms } from './output';
import type { Block } from './shield';
import { snapshot, takeGroups } from './snapshot';

export type { Dialect } from './dialect';
export { unshield } from './merge';
export { shield, type Block } from './shield';
export { snapshot, withBoundaries } from './snapshot';

/** The editor's own ways out of its document, and through it. Both run on a few blocks at a time. */
export interface Codec {
	/** Serializes top-level nodes, given as their HTML, as the editor would on saving. */
	serialize: (nodes: string[]) => string;
	/** What the editor would give back after loading this HTML. */
	reload: (html: string) => string;
}

interface SaveOptions {
	/** Called when a stretch could not be merged, and is saved both as it was and as it is. */
	onFailure: (error: unknown) => void;
	skipCheck?: boolean;
}

/** A source, and the document that it became on loading. */
export interface Baseline {
	groups: Group[];
	/** The source with the edits that the document had when `current` was taken, or has now. */
	save: (options: SaveOptions, current?: Shown[]) => string;
}

const sameAtoms = (one: Atom[], other: Atom[]): boolean =>
	one.length === other.length && one.every(({ key }, index) => key === other[index]?.key);

const EMPTY_DOCUMENT = /^<p(?: [^>]*)?>(?:<br[^>]*>|&nbsp;)?<\/p>$|^(?:<br[^>]*>)?$/;

/** Call this right after `withBoundaries(blocks)` was loaded into `root`. */
export function takeBaseline(
	source: string,
	blocks: Block[],
	root: Element,
	dialect: Dialect,
	codec: Codec,
): Baseline {
	const groups = takeGroups(root, blocks);
	const style = { autop: dialect.autop, lineEnd: source.includes('\r\n') ? '\r\n' : '\n' };
	const lendSpellings = spellingLender(source, blocks);
	const gaps = new Map(
		blocks.slice(1).map((block, index) => [block, source.slice(blocks[index]?.end, block.start)]),
	);
	let findChanges: ReturnType<typeof changeFinder> | undefined;

	function original(block: Block): Part {
		const { name = '', start, end, literalKind } = block.pieces[0] ?? {};
		const shape = shapeOf(name, source.slice(start, end), literalKind);
		return { text: source.slice(block.start, block.end), shape, gap: gaps.get(block) };
	}

	const serialize = (nodes: Shown[]) =>
		nodes.length ? outputAtoms(codec.serialize(nodes.map(({ html }) => html)), dialect) : [];

	function edited(
		was: Group[],
		now: Shown[],
		preceding: Shape | undefined,
		options: SaveOptions,
	): Part[] {
		const oldBlocks = was.flatMap((group) => group.blocks);
		try {
			const before = serialize(was.flatMap((group) => group.nodes));
			const after = serialize(now);
			// Previews load and selections leave marks, but neither is an edit.
			if (sameAtoms(before, after)) {
				return oldBlocks.map(original);
			}
			const written = oldBlocks.flatMap((block) => {
				const atoms = sourceAtoms(source, block);
				Object.assign(atoms[0] ?? {}, { before: gaps.get(block) });
				return atoms;
			});
			const reload = options.skipCheck ? undefined : codec.reload;
			return merge(spellFromSource(written, before), after, {
				dialect,
				style,
				reload,
				lendSpellings,
				preceding,
			});
		} catch (error) {
			options.onFailure(error);
			const rescued = now.map(({ node }): Part => {
				const text = escapeText((node as HTMLElement).innerText ?? node.textContent ?? '');
				return { text: `<pre>${text}</pre>`, shape: 'markup' };
			});
			return [...oldBlocks.map(original), ...rescued];
		}
	}

	function save(options: SaveOptions, current = snapshot(root)): string {
		const loaded = groups.flatMap((group) => group.nodes);
		if (
			loaded.length === current.length &&
			loaded.every(({ html }, at) => html === current[at]?.html)
		) {
			return source;
		}
		if (current.length < 2 && EMPTY_DOCUMENT.test(current[0]?.html ?? '')) {
			return '';
		}
		const parts: Part[] = [];
		for (const change of (findChanges ??= changeFinder(blocks.length ? groups : []))(current)) {
			const added =
				'intact' in change
					? change.intact.blocks.map(original)
					: edited(change.was, change.now, parts.at(-1)?.shape, options);
			added.forEach((part) => parts.push(part));
		}
		const lead = source.slice(0, blocks[0]?.start ?? 0);
		const tail = source.slice(blocks.at(-1)?.end ?? source.length);
		return lead + joinTopLevel(parts, style) + tail;
	}

	return { groups, save };
}
