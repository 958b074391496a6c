/**
 * The one owner of an editor's way in and way out. Plugins add steps, and the patches for
 * WordPress's TinyMCE or for an app's decide when those are asked.
 */

import type { Editor } from 'tinymce';
import { asEditor4 } from '../tinymce4/types';
import { Boundary } from './app/boundary';
import { patchApp } from './app';
import { aroundEvent } from './app/events';
import { Steps, type ContentStep, type StepName } from './steps';
import { patchWordPress } from './wordpress';

export type { ContentStep } from './steps';

const stepsByEditor = new WeakMap<Editor, Steps>();
const boundaries = new WeakMap<Editor, Boundary>();

/** TinyMCE 4.9 has no event for the text of a selection. */
function patchSelectedText({ selection }: Editor, steps: Steps): void {
	const getContent = selection.getContent.bind(selection);
	selection.getContent = ((args?: { format?: 'text' }) => {
		const content = getContent(args);
		return args?.format === 'text' ? steps.selectedText(content) : content;
	}) as typeof getContent;
}

function patch(editor: Editor, steps: Steps): void {
	if (asEditor4(editor)) {
		patchWordPress(editor, steps);
	} else {
		const boundary = new Boundary(editor, steps);
		boundaries.set(editor, boundary);
		patchApp(boundary);
	}
	patchSelectedText(editor, steps);
}

/** Adds a step, in place of one of that name. Call it while the plugin is set up. */
export function addContentStep(editor: Editor, name: StepName, step: ContentStep): void {
	const known = stepsByEditor.get(editor);
	const steps = known ?? new Steps();
	steps.set(name, step);
	if (!known) {
		stepsByEditor.set(editor, steps);
		// By then the other plugins have added their handlers, and ours can stand around them. An
		// app's own handler may set content right then.
		editor.on('PreInit', () => patch(editor, steps), !asEditor4(editor));
	}
}

/** Without a step that keeps source, the editor writes it in its own way. */
export function insertSource(editor: Editor, source: string): void {
	const insert = stepsByEditor.get(editor)?.source?.insertSource;
	(insert ?? ((html) => editor.insertContent(html)))(source);
}

/** The source behind a part of the editor's HTML. */
export const sourceBehind = (editor: Editor, html: string): string =>
	stepsByEditor.get(editor)?.source?.toSource?.(html) ?? html;

/** The editor's HTML for a part of a source. */
export const htmlFor = (editor: Editor, source: string): string =>
	stepsByEditor.get(editor)?.source?.toHtml?.(source) ?? source;

/** What the app's filters leave of a source. WordPress has kses for that. */
export const filtered = (editor: Editor, source: string): string =>
	boundaries.get(editor)?.filter(source) ?? source;

/** HTML with stand-ins, in the form for the handlers of a paste. It gets them back after those. */
export const forPasteHandlers = (editor: Editor, html: string): string =>
	boundaries.get(editor)?.handOut(html) ?? html;

/** Respells what the editor's serializer writes, and so never the bytes that are kept. */
export function respellSerialized(editor: Editor, respell: (html: string) => string): void {
	if (asEditor4(editor)) {
		editor.on('PostProcess', (event) => {
			event.content = event.get ? respell(event.content) : event.content;
		});
	} else {
		aroundEvent(editor, 'PostProcess', (args, fire) =>
			fire(args.get ? { ...args, content: respell(args.content) } : args),
		);
	}
}
