/**
 * Loading and saving on TinyMCE 4.9. The handlers of WordPress and its plugins turn shortcodes into
 * previews and back, so they work inside our stand-ins, and the kept source has the last word.
 */

import type { Editor } from 'tinymce';
import { borrowsAutop, skipAutopDuring } from '../patches/autop';
import { asEditor4 } from '../tinymce4/types';
import type { Host } from '../types';
import { removep } from '../wordpress/classic-blocks';
import type { Steps } from './steps';

type Args = Parameters<Editor['getContent']>[0];

const isHtml = (args?: { format?: string }): boolean => (args?.format ?? 'html') === 'html';

function patchLoading(editor: Editor, steps: Steps): void {
	let isOurHtml = false;
	skipAutopDuring(editor, 'BeforeSetContent', () => isOurHtml);
	editor.on(
		'BeforeSetContent',
		(event) => {
			const { content, selection, load } = event;
			isOurHtml = false;
			if (typeof content !== 'string') {
				return;
			}
			if (selection || !isHtml(event)) {
				event.content = steps.insert(content, !selection);
				return;
			}
			const html = steps.load(content, Boolean(load));
			isOurHtml = html !== undefined;
			event.content = html ?? content;
			// Added now, this runs after every handler that decorates what was loaded.
			editor.once('SetContent', () => steps.loaded(content));
		},
		true,
	);

	const setContent = editor.setContent.bind(editor);
	editor.setContent = ((content: string, args?: Args) => {
		if (!args?.no_events || !isHtml(args) || typeof content !== 'string') {
			return setContent(content, args);
		}
		const result = setContent(steps.load(content, Boolean(args.load)) ?? content, args);
		steps.loaded(content);
		return result;
	}) as Editor['setContent'];
}

/** The editors in which a `SaveContent` is on its way, and whether it is for a passage or for the whole. */
const saving = new WeakMap<Editor, 'passage' | 'whole'>();

/**
 * Gives what the handlers of `SaveContent` make of some HTML: `removep` among them, and other
 * plugins'. In an app, they get only the whole source.
 */
export function saveThroughHost({ editor, emit }: Host, html: string): string {
	if (!asEditor4(editor) || saving.has(editor)) {
		return html;
	}
	const request = { content: html, format: 'html', save: true, element: editor.getElement() };
	const { undoManager } = editor;
	const { add } = undoManager;
	let saved = html;
	saving.set(editor, 'passage');
	// Each save adds an undo level, for which even `ignore` lets it read the whole document.
	undoManager.add = () => null;
	try {
		undoManager.ignore(() => (saved = emit('SaveContent', request).content));
	} finally {
		undoManager.add = add;
		saving.delete(editor);
	}
	return borrowsAutop(editor) ? removep(saved) : saved;
}

/** `getContent` is replaced because no event can spare the editor from serializing everything. */
function patchSaving(editor: Editor, steps: Steps): void {
	skipAutopDuring(editor, 'SaveContent', () => saving.get(editor) === 'whole');

	function save(args: NonNullable<Args>): string | undefined {
		const hasEvents = !args.no_events;
		const isForPage = editor.inline && Boolean(args.is_removing);
		const answer = steps.save({ hasEvents, isForPage });
		if (answer !== undefined && hasEvents && !saving.has(editor)) {
			const finish = () => {
				editor.off('SaveContent', haveLastWord);
				saving.delete(editor);
			};
			const haveLastWord = (event: { content?: string }) => {
				event.content = answer;
				finish();
			};
			saving.set(editor, 'whole');
			editor.on('SaveContent', haveLastWord);
			// A handler may throw, or stop those after it.
			queueMicrotask(finish);
		}
		return answer;
	}

	const getContent = editor.getContent.bind(editor) as (args?: Args) => string;
	editor.getContent = ((args: Args = {}) => {
		const serialize = () => getContent(args);
		if (!isHtml(args)) {
			return serialize();
		}
		return (args.save ? save(args) : steps.read(serialize)) ?? serialize();
	}) as Editor['getContent'];
}

export function patchWordPress(editor: Editor, steps: Steps): void {
	patchLoading(editor, steps);
	patchSaving(editor, steps);
}
