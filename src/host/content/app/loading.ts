/** The way in: the app's handlers, then its filters, then our steps. */

import type { AstNode, Editor, EditorEvent } from 'tinymce';
import { inertElement } from '../../inert';
import type { Boundary } from './boundary';
import { withStandIns } from './copies';
import { aroundEvent, isUnheard, type ContentArgs } from './events';
import { htmlApiOf } from './html-api';
import { sourceOfElement } from './page';

type Fire = (args: ContentArgs) => EditorEvent<ContentArgs>;

const isUndoLevel = ({ undoManager }: Editor, args: ContentArgs): boolean =>
	args.format === 'raw' &&
	'no_selection' in args &&
	undoManager.data.some(({ content }) => content === args.content);

interface Command {
	command: string;
	value?: string | { content?: string };
}

/** A paste and a chip's dialog insert stand-ins by a command, whose value the handlers only read. */
function withSourceAsValue(boundary: Boundary, args: Command): Command {
	const { command, value } = args;
	if (command.toLowerCase() !== 'mceinsertcontent' || !value) {
		return args;
	}
	const shown = (html = '') => (isUnheard(boundary.editor) ? '' : boundary.toSource(html));
	return {
		...args,
		value: typeof value === 'string' ? shown(value) : { ...value, content: shown(value.content) },
	};
}

export function patchLoading(boundary: Boundary): void {
	const { editor, steps } = boundary;
	/** The source of a load that is on its way to the document. */
	let loading: string | undefined;

	/** The source behind what TinyMCE is about to load, which it may have read from an element. */
	function givenSource({ content, format, load: isFromElement }: ContentArgs): string {
		if (isFromElement) {
			const current = editor.inline ? boundary.source() : undefined;
			return current ?? sourceOfElement(editor.getElement()) ?? content;
		}
		return format === 'raw' && steps.source ? boundary.fromRaw(content) : content;
	}

	function begin<Args extends ContentArgs>(given: string, args: Args): Args {
		const source = boundary.accept(given, args.content);
		const html = steps.load(source, Boolean(args.load));
		loading = source;
		const field = editor.getElement();
		// While the editor is hidden, its field is what it answers with.
		if (html !== undefined && editor.isHidden() && field instanceof HTMLTextAreaElement) {
			field.value = source;
		}
		return html === undefined ? args : { ...args, format: 'html', content: html };
	}

	function end(): string | undefined {
		const source = loading;
		loading = undefined;
		if (source !== undefined) {
			// TinyMCE's marks on tables would else look like edits.
			editor.addVisual();
			steps.loaded(source);
		}
		return steps.source && source;
	}

	function load(args: ContentArgs, fire: Fire): EditorEvent<ContentArgs> {
		const given = givenSource(args);
		const event = fire({ ...args, content: given });
		return event.isDefaultPrevented() ? event : begin(given, event);
	}

	function insert(args: ContentArgs, fire: Fire): EditorEvent<ContentArgs> {
		const given = boundary.toSource(args.content);
		const event = fire({ ...args, content: given });
		let html = withStandIns(event.content);
		if (given !== args.content) {
			const wanted = boundary.accept(given, event.content);
			html = (wanted === given ? undefined : steps.source?.toHtml?.(wanted)) ?? args.content;
		}
		return { ...event, content: steps.insert(html, false) };
	}

	/** The handlers had their say when the level's text came in, and it cannot be shielded twice. */
	function undo(args: ContentArgs, fire: Fire): EditorEvent<ContentArgs> {
		const given = boundary.toSource(args.content);
		const event = fire({ ...args, content: given });
		return given === args.content ? event : { ...event, content: args.content };
	}

	aroundEvent(editor, 'BeforeSetContent', (args, fire) => {
		if (args.selection) {
			return insert(args, fire);
		}
		return isUndoLevel(editor, args) ? undo(args, fire) : load(args, fire);
	});
	// The load ends first, so that a handler can ask for the content.
	aroundEvent(editor, 'SetContent', (args, fire) =>
		fire({ ...args, content: end() ?? boundary.toSource(args.content ?? '') }),
	);

	aroundEvent<{ node: HTMLElement }>(editor, 'PastePostProcess', (args, fire) => {
		const pasted = args.node;
		if (!boundary.hasStandIns(pasted.innerHTML)) {
			return fire(args);
		}
		const node = inertElement(boundary.toSource(pasted.innerHTML, true));
		const given = node.innerHTML;
		const event = fire({ ...args, node });
		if (event.node.innerHTML !== given) {
			pasted.innerHTML = steps.source?.toHtml?.(boundary.filter(event.node.innerHTML)) ?? '';
		}
		return { ...event, node: pasted };
	});

	for (const name of ['BeforeExecCommand', 'ExecCommand']) {
		aroundEvent<Command>(editor, name, (args, fire) => fire(withSourceAsValue(boundary, args)));
	}

	const setContent = editor.setContent.bind(editor) as (html: string, args?: object) => unknown;

	function loadSilently(args: ContentArgs): unknown {
		const source = givenSource(args);
		const shown = begin(source, { ...args, content: source });
		const result = setContent(shown.content, shown);
		end();
		return result;
	}

	editor.setContent = ((given: string | AstNode, args: Partial<ContentArgs> = {}) => {
		const isText = typeof given === 'string';
		if (!isText && !steps.source) {
			return setContent(given as never, args);
		}
		const content = isText
			? given
			: htmlApiOf(editor).Serializer({ validate: false }).serialize(given);
		const request = { ...args, ...(isText ? {} : { format: 'html' }), content };
		const result = args.no_events ? loadSilently(request) : setContent(content, request);
		if (!result || !steps.source) {
			return result;
		}
		// TinyMCE 6 and 7 give back what they have loaded, with its stand-ins.
		return isText ? boundary.filter(content) : given;
	}) as Editor['setContent'];
}
