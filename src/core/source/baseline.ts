import { withoutNewBlocks } from './new-blocks';
import type { Dialect } from './dialect';
import type { Block } from './load/pieces';
import { changeFinder, type Change } from './save/changes';
import { joinTopLevel, type Part } from './save/layout';
import { PassageSaver, type SaveOptions } from './save/passage';
import { htmlOf, nodesOf, snapshot, takeGroups, type Group, type Shown } from './save/snapshot';
import { madeRunnable } from './runnable';
import { unshield } from './stand-ins/unshield';

/** A source, and the document that it became on loading. */
export interface Baseline {
	source: string;
	groups: Group[];
	/** The source with the edits that the document had when `current` was taken, or has now. */
	save: (options: SaveOptions, current?: Shown[]) => string;
}

/** A format that waits for typing stands around a zero-width space. */
const EMPTY_DOCUMENT =
	/^<p(?: [^>]*)?>(?:(?:<(?:span|strong|em|del|s)\b[^>]*>)+\ufeff(?:<\/\w+>)+)?(?:<br[^>]*>|&nbsp;)?<\/p>$|^(?:<br[^>]*>)?$/;

/** Call this right after the shielded source, with its boundaries, was loaded into `root`. */
export function takeBaseline(
	source: string,
	blocks: Block[],
	root: Element,
	dialect: Dialect,
): Baseline {
	const groups = takeGroups(root, blocks, dialect);
	const loaded = nodesOf(groups);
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
		// An empty post loads as a paragraph that has no source, and must not count as intact.
		findChanges ??= changeFinder(blocks.length ? groups : []);
		// A delimiter may also come from a chip that was edited or pasted.
		const trusted = () => unshield(htmlOf(current).join(''), dialect, { keepsLiterals: true });
		return withoutNewBlocks(saveChanges(findChanges(current), options), source, { trusted });
	}

	function saveChanges(changes: Change[], options: SaveOptions): string {
		const passages = (saver ??= new PassageSaver(source, blocks, dialect));
		const head = source.slice(0, blocks[0]?.start ?? 0);
		const tail = source.slice(blocks.at(-1)?.end ?? source.length);
		const textOf = (parts: Part[][]) => head + joinTopLevel(parts.flat(), passages.style) + tail;
		const countRunnable = (text: string) => madeRunnable(source, text, dialect.syntax).length;

		let parts = passages.saveEach(changes, undefined, (passage, above) =>
			passages.savePassage(passage, above, options),
		);
		let text = textOf(parts);
		let runnable = countRunnable(text);
		// If the edits let old text run, each passage in turn is tried with its code escaped. Where that
		// does not help, the author has meant it: a chip's new source, say, or a deleted `<!--`.
		for (const [at, change] of changes.entries()) {
			if (runnable && !('intact' in change)) {
				const above = parts.slice(0, at).flat().at(-1)?.shape;
				const escaped = passages.savePassage(change, above, { ...options, asText: true });
				const tried = parts.map((old, index) => (index === at ? escaped : old));
				const triedText = textOf(tried);
				const count = countRunnable(triedText);
				if (count < runnable) {
					[parts, text, runnable] = [tried, triedText, count];
					options.onEscape?.();
				}
			}
		}
		return text;
	}

	return { source, groups, save };
}
