import type { Editor } from 'tinymce';
import { inertElement } from '../../inert';
import type { Steps } from '../steps';
import { noteCopy } from './copies';
import { OWN_CALL } from './events';
import { filterOf } from './filter';
import { htmlApiOf } from './html-api';
import { withoutPlaceholders } from './placeholders';

/** Translates between what the editor holds and what an app may see. */
export class Boundary {
	/** Applies the filters that the app has set. */
	readonly filter: (source: string) => string;
	/** Changes the next source that is read, and only that. */
	nextReading: ((source: string) => string) | undefined;
	/** The first and the last raw HTML that was read, with its source. `resetContent` sets the first. */
	#raws: Array<[html: string, source: string]> = [];

	constructor(
		readonly editor: Editor,
		readonly steps: Steps,
	) {
		this.filter = filterOf(editor);
	}

	hasStandIns(html: string): boolean {
		return Boolean(this.steps.source) && html.includes('data-verbatim-');
	}

	toSource(html: string, isForClipboard = false): string {
		return (
			(this.hasStandIns(html) ? this.steps.source?.toSource?.(html, isForClipboard) : html) ?? html
		);
	}

	/** The source for a part of the document, which gets its stand-ins back if it is inserted again. */
	handOut(html: string, isForClipboard = false): string {
		if (!this.hasStandIns(html)) {
			return html;
		}
		const source = this.filter(this.toSource(html, isForClipboard));
		noteCopy({ source, html });
		return source;
	}

	/** The source that the app's handlers have made of a given one. */
	accept(given: string, rewritten: string): string {
		const { Serializer } = htmlApiOf(this.editor);
		// Some placeholders are finished by the parser.
		const serialize = (html: string) => {
			const parsed = this.editor.parser.parse(html, { forced_root_block: false });
			return this.#serialize(Serializer({ validate: false }).serialize(parsed), {
				selection: true,
			});
		};
		return this.filter(
			given === rewritten ? given : withoutPlaceholders(this.editor, given, rewritten, serialize),
		);
	}

	/** The whole source, unless no step keeps one. */
	source(isSave = false): string | undefined {
		const { editor, steps } = this;
		const source = isSave
			? steps.save({ hasEvents: false, isForPage: false })
			: steps.read(() =>
					editor.serializer.serialize(editor.getBody(), { getInner: true, ...OWN_CALL }),
				);
		return source && this.filter(source);
	}

	/** Answers for `format: 'raw'`: the document as it is, unless that would show stand-ins. */
	toRaw(html: string): string {
		const source = this.steps.source && this.source();
		if (source === undefined) {
			return html;
		}
		const raw = this.hasStandIns(html) ? source : html;
		this.#raws = [...this.#raws.slice(0, 1), [raw, source]];
		return raw;
	}

	fromRaw(raw: string): string {
		const [, source] = [...this.#raws].reverse().find(([html]) => html === raw) ?? [];
		return (
			source ?? (/ data-(?:mce|verbatim)-/.test(raw) ? this.toSource(this.#serialize(raw)) : raw)
		);
	}

	/** What the editor would write for some HTML, if it held that. */
	#serialize(html: string, args = {}): string {
		return this.editor.serializer.serialize(inertElement(html), {
			getInner: true,
			...args,
			...OWN_CALL,
		});
	}
}
