import type { Dialect } from './dialect';
import type { Block } from './load/pieces';
import { changeFinder, type Change } from './save/changes';
import { joinTopLevel, type Part, type Shape } from './save/layout';
import { PassageSaver, type SaveOptions } from './save/passage';
import { snapshot, takeGroups, type Group, type Shown } from './save/snapshot';
import { wokenBy } from './save/woken';

/** A source, and the document that it became on loading. */
export interface Baseline {
	source: string;
	groups: Group[];
	/** The source with the edits that the document had when `current` was taken, or has now. */
	save: (options: SaveOptions, current?: Shown[]) => string;
}

const EMPTY_DOCUMENT = /^<p(?: [^>]*)?>(?:<br[^>]*>|&nbsp;)?<\/p>$|^(?:<br[^>]*>)?$/;

/** Call this right after the shielded source, with its boundaries, was loaded into `root`. */
export function takeBaseline(
	source: string,
	blocks: Block[],
	root: Element,
	dialect: Dialect,
): Baseline {
	const groups = takeGroups(root, blocks, dialect);
	const loaded = groups.flatMap((group) => group.nodes);
	let findChanges: ReturnType<typeof changeFinder> | undefined;
	let saver: PassageSaver | undefined;

	function save(options: SaveOptions, current = snapshot(root, dialect)): string {
		if (
			loaded.length === current.length &&
			loaded.every(({ html }, at) => html === current[at]?.html)
		) {
			return source;
		}
		if (current.length < 2 && EMPTY_DOCUMENT.test(current[0]?.html ?? '')) {
			return '';
		}
		findChanges ??= changeFinder(blocks.length ? groups : []);
		return saveChanges(findChanges(current), options);
	}

	function saveChanges(changes: Change[], options: SaveOptions): string {
		const passages = (saver ??= new PassageSaver(source, blocks, dialect));
		const lead = source.slice(0, blocks[0]?.start ?? 0);
		const tail = source.slice(blocks.at(-1)?.end ?? source.length);
		const saved: Part[][] = [];
		const shapes: Array<Shape | undefined> = [];
		for (const change of changes) {
			const above = shapes.at(-1);
			const parts =
				'intact' in change
					? passages.intact([change.intact])
					: passages.changed(change, above, options);
			saved.push(parts);
			shapes.push(parts.at(-1)?.shape ?? above);
		}
		const assemble = (all: Part[][]) => {
			const text = lead + joinTopLevel(all.flat(), passages.style) + tail;
			return { all, text, woken: wokenBy(source, text, dialect.syntax).length };
		};

		// Where saving a passage as text changes nothing, what runs is the author's: a chip's new source, say.
		let best = assemble(saved);
		for (const [at, change] of changes.entries()) {
			if (best.woken && !('intact' in change)) {
				const parts = passages.changed(change, shapes[at - 1], { ...options, asText: true });
				const other = assemble(best.all.map((old, index) => (index === at ? parts : old)));
				if (other.woken < best.woken) {
					best = other;
					options.onEscape?.();
				}
			}
		}
		return best.text;
	}

	return { source, groups, save };
}
