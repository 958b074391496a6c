/** Stands around all handlers of an event, whenever they were added. No handler can. */

import type { Editor, EditorEvent } from 'tinymce';

/** What the events about content have in common. */
export interface ContentArgs {
	content: string;
	format?: string;
	selection?: boolean;
	get?: boolean;
	load?: boolean;
	no_events?: boolean;
	no_selection?: boolean;
}

type Fire<Args> = (args: Args) => EditorEvent<Args>;
type Around<Args> = (args: Args, fire: Fire<Args>) => EditorEvent<Args>;
type Dispatch = (name: string, args?: unknown, bubble?: boolean) => EditorEvent<unknown>;

/** Marks a call of the serializer that we make for ourselves, and its events. */
export const OWN_CALL = { verbatim_own: true } as const;

export const isOwnCall = (args: object): boolean => 'verbatim_own' in args;

interface Patch {
	dispatch: Dispatch;
	arounds: Map<string, Array<Around<unknown>>>;
	isUnheard: boolean;
}

const patches = new WeakMap<Editor, Patch>();

function patchOf(editor: Editor): Patch {
	const known = patches.get(editor);
	if (known) {
		return known;
	}
	const dispatch = editor.dispatch.bind(editor) as Dispatch;
	const patch: Patch = { dispatch, arounds: new Map(), isUnheard: false };
	patches.set(editor, patch);
	editor.dispatch = ((name: string, args?: object, bubble?: boolean) => {
		const key = name.toLowerCase();
		const fire: Fire<unknown> = (last) => {
			const isOurs =
				key === 'postprocess'
					? isOwnCall(args ?? {})
					: patch.isUnheard && key.endsWith('setcontent');
			// The caller needs an event all the same.
			return dispatch(isOurs ? 'VerbatimUnheard' : name, last, bubble);
		};
		const arounds = (args && patch.arounds.get(key)) || [];
		return arounds.reduce<Fire<unknown>>(
			(inner, around) => (given) => around(given, inner),
			fire,
		)(args);
	}) as Editor['dispatch'];
	return patch;
}

/** `around` gets the event's arguments, fires it, and gives back what the editor is to go on with. */
export function aroundEvent<Args = ContentArgs>(
	editor: Editor,
	name: string,
	around: Around<Args>,
): void {
	const { arounds } = patchOf(editor);
	const key = name.toLowerCase();
	arounds.set(key, [...(arounds.get(key) ?? []), around as Around<unknown>]);
}

/** Fires an event past whatever stands around it. */
export const fireAsItIs = <Args>(editor: Editor, name: string, args: Args): EditorEvent<Args> =>
	patchOf(editor).dispatch(name, args) as EditorEvent<Args>;

/** Keeps an app's handlers from hearing of content that we put in for a moment. */
export function unheard(editor: Editor, insert: () => void): void {
	const patch = patches.get(editor) ?? { isUnheard: false };
	patch.isUnheard = true;
	try {
		insert();
	} finally {
		patch.isUnheard = false;
	}
}

export const isUnheard = (editor: Editor): boolean => Boolean(patches.get(editor)?.isUnheard);

/** Calls `prepare` after the handlers have let a command pass, right before it runs. */
export function beforeCommand(editor: Editor, name: string, prepare: () => void): void {
	aroundEvent<{ command: string }>(editor, 'BeforeExecCommand', (args, fire) => {
		const event = fire(args);
		const isIt = args.command.toLowerCase() === name.toLowerCase();
		if (isIt && !event.isDefaultPrevented() && editor.queryCommandSupported(name)) {
			prepare();
		}
		return event;
	});
}
