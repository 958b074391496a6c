/**
 * The one owner of an editor's way in and way out. Plugins add steps; the patches of `getContent`,
 * `setContent` and `selection.getContent`, and the order in which the steps run, are here.
 */

import type { Editor } from 'tinymce';
import { asEditor4 } from '../tinymce4/types';
import type { Host } from '../types';
import { removep } from '../wordpress/classic-blocks';
import { borrowsAutop, skipAutopDuring } from './autop';

/** Steps are asked in this order, and told that a load has ended in the reverse one. */
const ORDER = ['lock', 'code', 'source'] as const;

export type StepName = (typeof ORDER)[number];

export interface SaveRequest {
	/** `SaveContent` is about to be fired, so its handlers expect to have their say. */
	hasEvents: boolean;
	/** The result goes into the live page, as the editor is being removed. */
	isForPage: boolean;
}

export interface ContentStep {
	/** A whole text is coming, from the field or from a script. May give the HTML to show for it. */
	load?: (text: string, isFromField: boolean) => string | void;
	/** That text is on screen, and every other handler has seen it. */
	loaded?: (text: string) => void;
	/** Filters HTML that is the editor's already: an insertion, or an undo level. */
	insert?: (html: string, isUndo: boolean) => string;
	/** Answers `save()`. The first answer is stored as it is, whatever other handlers make of it. */
	save?: (request: SaveRequest) => string | undefined;
	/** Answers `getContent()`. `serialize` gives the editor's own answer. */
	read?: (serialize: () => string) => string | undefined;
	/** Puts source at the caret, so that it is stored as it was written. */
	insertSource?: (source: string) => void;
	/** Filters the selection as plain text. */
	selectedText?: (text: string) => string;
}

type Args = Parameters<Editor['getContent']>[0];

const isHtml = (args?: { format?: string }): boolean => (args?.format ?? 'html') === 'html';

function patchLoading(editor: Editor, steps: () => ContentStep[]): void {
	const begin = (text: string, isFromField: boolean) =>
		steps().reduce<string | undefined>(
			(html, step) => html ?? step.load?.(text, isFromField) ?? undefined,
			undefined,
		);
	const end = (text: string) =>
		steps()
			.reverse()
			.forEach((step) => step.loaded?.(text));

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
				event.content = steps().reduce(
					(html, step) => step.insert?.(html, !selection) ?? html,
					content,
				);
				return;
			}
			const html = begin(content, Boolean(load));
			isOurHtml = html !== undefined;
			event.content = html ?? content;
			// Added now, this runs after every handler that decorates what was loaded.
			editor.once('SetContent', () => end(content));
		},
		true,
	);

	const setContent = editor.setContent.bind(editor);
	editor.setContent = ((content: string, args?: Args) => {
		if (!args?.no_events || !isHtml(args) || typeof content !== 'string') {
			return setContent(content, args);
		}
		const result = setContent(begin(content, Boolean(args.load)) ?? content, args);
		end(content);
		return result;
	}) as Editor['setContent'];
}

/** The editors in which a `SaveContent` is on its way, and whether it is for a passage or for the whole. */
const saving = new WeakMap<Editor, 'passage' | 'whole'>();

/**
 * Gives what the handlers of `SaveContent` make of some HTML: `removep` among them, and other
 * plugins'. From TinyMCE 6 on, they have no say.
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
function patchSaving(editor: Editor, steps: () => ContentStep[]): void {
	const firstAnswer = (ask: (step: ContentStep) => string | undefined) =>
		steps().reduce<string | undefined>((answer, step) => answer ?? ask(step), undefined);

	skipAutopDuring(editor, 'SaveContent', () => saving.get(editor) === 'whole');

	function save(args: NonNullable<Args>): string | undefined {
		const hasEvents = !args.no_events;
		const isForPage = editor.inline && Boolean(args.is_removing);
		const answer = firstAnswer((step) => step.save?.({ hasEvents, isForPage }));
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
		return (args.save ? save(args) : firstAnswer((step) => step.read?.(serialize))) ?? serialize();
	}) as Editor['getContent'];
}

/** TinyMCE 4.9 has no event for the text of a selection. */
function patchSelectedText({ selection }: Editor, steps: () => ContentStep[]): void {
	const getContent = selection.getContent.bind(selection);
	selection.getContent = ((args?: Args) => {
		const content = getContent(args);
		return args?.format === 'text'
			? steps().reduce((text, step) => step.selectedText?.(text) ?? text, content)
			: content;
	}) as typeof getContent;
}

const stepsByEditor = new WeakMap<Editor, Map<StepName, ContentStep>>();

/** Without a step that keeps source, the editor writes it in its own way. */
export function insertSource(editor: Editor, source: string): void {
	const insert = stepsByEditor.get(editor)?.get('source')?.insertSource;
	(insert ?? ((html) => editor.insertContent(html)))(source);
}

/** Adds a step, in place of one of that name. Call it while the plugin is set up. */
export function addContentStep(editor: Editor, name: StepName, step: ContentStep): void {
	const known = stepsByEditor.get(editor);
	const byName = (known ?? new Map<StepName, ContentStep>()).set(name, step);
	if (!known) {
		stepsByEditor.set(editor, byName);
		const steps = () => ORDER.flatMap((one) => byName.get(one) ?? []);
		// By then the other plugins have added their handlers, and ours can stand around them.
		editor.on('PreInit', () => {
			patchLoading(editor, steps);
			patchSaving(editor, steps);
			patchSelectedText(editor, steps);
		});
	}
}
