/** Undo can go back past a load, so each undo level remembers the baseline it was made under. */

import type { Editor } from 'tinymce';
import type { Baseline } from '../../core/source';

interface Baselines {
	current: () => Baseline | undefined;
	restore: (baseline: Baseline) => void;
	/** Whether the document as it is would give another source under an older baseline. */
	savesOtherwise: (old: Baseline) => boolean;
}

interface Level {
	type: string;
	content: string;
	fragments: string[] | null;
}

const htmlOf = ({ content, fragments }: Level): string => fragments?.join('') ?? content;

export function followUndo(editor: Editor, { current, restore, savesOtherwise }: Baselines): void {
	const baselines = new WeakMap<object, Baseline | undefined>();
	/** What a level held, while it is made to differ from the last. */
	const disguised = new WeakMap<object, Partial<Level>>();
	let displaced: Baseline | undefined;

	// A level that adds nothing is dropped, and the last one then stands for this baseline too.
	editor.on('BeforeAddUndo', ({ level, lastLevel }) => {
		if (!lastLevel) {
			return;
		}
		const old = (displaced = baselines.get(lastLevel));
		baselines.set(lastLevel, current());
		// An edit of the source need not show, as in a comment between rows. It is a step all the same.
		if (old && old !== current() && htmlOf(level) === htmlOf(lastLevel) && savesOtherwise(old)) {
			disguised.set(level, { type: level.type, content: level.content });
			Object.assign(level, { type: 'complete', content: `${htmlOf(level)}<br>` });
		}
	});
	editor.on(
		'AddUndo',
		({ level, lastLevel }) => {
			Object.assign(level, disguised.get(level));
			baselines.set(lastLevel ?? level, displaced);
			baselines.set(level, current());
		},
		true,
	);
	editor.on('Undo Redo', ({ level }) => {
		const baseline = baselines.get(level);
		if (baseline) {
			restore(baseline);
		}
	});
}
