/**
 * The way out. Every call that gives content ends in the serializer, so that is what answers with
 * source. TinyMCE goes on as ever, and fires its own events.
 */

import type { AstNode, Editor } from 'tinymce';
import type { Boundary } from './boundary';
import { aroundEvent, fireAsItIs, isOwnCall, OWN_CALL, type ContentArgs } from './events';
import { htmlApiOf } from './html-api';

type Request = Partial<ContentArgs> & { getInner?: boolean; save?: boolean; contextual?: boolean };

/** The source has been filtered, so the parser is to refuse nothing. */
const KEEP_ALL = {
	validate: false,
	sanitize: false,
	allow_script_urls: true,
	allow_conditional_comments: true,
	allow_html_in_named_anchor: true,
	allow_unsafe_link_target: true,
};

function treeOf(editor: Editor, source: string): AstNode {
	const { DomParser, Schema } = htmlApiOf(editor);
	return DomParser(KEEP_ALL, Schema({ valid_elements: '*[*]' })).parse(source);
}

export function patchReading(boundary: Boundary): void {
	const { editor } = boundary;
	const { serializer } = editor;
	const serialize = serializer.serialize as (node: Element, args: object) => string;
	/** The answer to the `getContent` that is on its way, before TinyMCE trims it. */
	let untrimmed: string | undefined;

	function wholeSource({ save }: Request): string | undefined {
		const change = boundary.nextReading;
		boundary.nextReading = undefined;
		const source = boundary.source(save);
		return source && (change?.(source) ?? source);
	}

	function partOfSource(node: Element, args: Request): string | undefined {
		return boundary.hasStandIns(node.outerHTML ?? '')
			? boundary.handOut(serialize(node, { ...args, format: 'html', ...OWN_CALL }), args.contextual)
			: undefined;
	}

	serializer.serialize = ((node: Element, args: Request = {}) => {
		if (isOwnCall(args)) {
			return serialize(node, args);
		}
		const whole = node === editor.getBody() && args.getInner ? wholeSource(args) : undefined;
		const source = whole ?? partOfSource(node, args);
		if (source === undefined) {
			return serialize(node, args);
		}
		if (args.format === 'tree') {
			return treeOf(editor, source);
		}
		const request = { format: 'html', ...args, content: source };
		const { content } = args.no_events ? request : fireAsItIs(editor, 'PostProcess', request);
		untrimmed = whole !== undefined && args.get ? content : undefined;
		return content;
	}) as typeof serializer.serialize;

	function answer({ format, selection }: Request, content: string): string {
		const exact = untrimmed;
		untrimmed = undefined;
		return format === 'raw' && !selection ? boundary.toRaw(content) : (exact ?? content);
	}

	aroundEvent(editor, 'GetContent', (args, fire) =>
		fire({ ...args, content: answer(args, args.content) }),
	);
	const getContent = editor.getContent.bind(editor) as (args: Request) => string;
	editor.getContent = ((args: Request = {}) =>
		args.no_events ? answer(args, getContent(args)) : getContent(args)) as Editor['getContent'];
}
