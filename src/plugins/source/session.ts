import type { Span } from '../../core/html/markup';
import { decoratedSource } from '../../core/source/decoration';
import {
	shield,
	snapshot,
	takeBaseline,
	withBoundaries,
	type Baseline,
	type Block,
} from '../../core/source';
import { disownAlteredLiterals } from '../../core/source/literals';
import { hideOpenBrackets, hideShortcodesInCode } from '../../core/source/stand-ins';
import type { Host } from '../../host';
import { codecOf, dialectOf } from '../../host/codec';
import type { AutopControl } from '../../host/wordpress/autop';
import { takeCaretMarkers } from '../../host/wordpress/caret-markers';
import { restoreCaret } from './caret';
import { clearRefusal, refuse, reportMergeFailure } from './faults';

export interface Session {
	/** The source with the author's edits, or nothing before the first load. */
	source: (options?: { skipCheck: boolean }) => string | undefined;
	/** Gives what `source` would give now, whenever it is asked for. */
	sourceOfNow: () => () => string | undefined;
	/** Whether the source was too much for the editor, which then shows none of it. */
	isRefused: () => boolean;
}

/** Undo can go back past a load, so each undo level remembers the baseline it was made under. */
function followUndo({ editor }: Host, state: { baseline?: Baseline }): void {
	const baselines = new WeakMap<object, Baseline | undefined>();
	let displaced: Baseline | undefined;
	// A level that adds nothing is dropped, and the last one then stands for this baseline too.
	editor.on('BeforeAddUndo', ({ lastLevel }) => {
		if (lastLevel) {
			displaced = baselines.get(lastLevel);
			baselines.set(lastLevel, state.baseline);
		}
	});
	editor.on('AddUndo', ({ level, lastLevel }) => {
		baselines.set(lastLevel ?? level, displaced);
		baselines.set(level, state.baseline);
	});
	editor.on('Undo Redo', ({ level }) => (state.baseline = baselines.get(level) ?? state.baseline));
}

/** Shields whatever is loaded into the editor, and remembers it for saving. */
export function startSession(host: Host, autop: AutopControl): Session {
	const { editor } = host;
	const codec = codecOf(host);
	const state: { baseline?: Baseline; refused?: string } = {};
	followUndo(host, state);

	/** Gives the HTML to load. Without `isSource` it is an edit of the current source. */
	function load(source: string, isSource: boolean, selection?: Span): string {
		const dialect = dialectOf(editor);
		let blocks: Block[];
		try {
			blocks = shield(source, isSource ? dialect : { ...dialect, autop: false });
		} catch (error) {
			state.refused = source;
			refuse(host, error);
			return '';
		}
		state.refused = undefined;
		clearRefusal(host);
		// Added now, these run after every handler that decorates what was loaded.
		editor.once('SetContent', () => disownAlteredLiterals(editor.getBody(), source, blocks));
		if (!isSource) {
			return blocks.map(({ html }) => html).join('');
		}
		editor.once('SetContent', () => {
			state.baseline = takeBaseline(source, blocks, editor.getBody(), dialect, codec);
			if (selection) {
				restoreCaret(editor, source, state.baseline, selection);
			}
		});
		return withBoundaries(blocks);
	}

	const onFailure = (error: unknown) => reportMergeFailure(host, error);

	/** Scripts give an autop editor HTML. Some got it from us; the backup restorer has just made it. */
	function sourceBehind(content: string): string | undefined {
		const dialect = dialectOf(editor);
		const source = state.refused === undefined ? state.baseline?.save({ onFailure }) : undefined;
		const decorated = source && decoratedSource(content, editor.getContent(), source, dialect);
		return decorated || (dialect.autop ? autop.sourceOf(content) : content);
	}

	editor.on('PreInit', () => {
		editor.on(
			'BeforeSetContent',
			(event) => {
				if (typeof event.content !== 'string') {
					return;
				}
				if (event.selection || event.format === 'raw') {
					const html = hideShortcodesInCode(event.content);
					// No parser stands between an undo level's handlers and the document.
					event.content = event.selection ? html : hideOpenBrackets(html);
					return;
				}
				const given = event.load ? event.content : sourceBehind(event.content);
				const { source, selection } = takeCaretMarkers(given ?? event.content);
				if (selection && event.load) {
					(editor.getElement() as HTMLTextAreaElement).value = source;
				}
				event.content = load(source, given !== undefined, selection);
				autop.bypass(true);
			},
			true,
		);
		editor.on('BeforeSetContent', () => autop.bypass(false));
	});

	return {
		source: (options) => state.refused ?? state.baseline?.save({ ...options, onFailure }),
		sourceOfNow() {
			const { baseline } = state;
			const current = snapshot(editor.getBody());
			return () => baseline?.save({ onFailure }, current);
		},
		isRefused: () => state.refused !== undefined,
	};
}
