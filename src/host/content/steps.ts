/** Steps are asked in this order, and told that a load has ended in the reverse one. */
const ORDER = ['lock', 'code', 'source'] as const;

export type StepName = (typeof ORDER)[number];

export interface SaveRequest {
	/** `SaveContent` is about to be fired, so its handlers expect to have their say. */
	hasEvents: boolean;
	/** The result goes into the live page, as an editor of WordPress is being removed. */
	isForPage: boolean;
}

export interface ContentStep {
	/** A whole text is coming, from the field or from a script. May give the HTML to show for it. */
	load?: (text: string, isFromField: boolean) => string | void;
	/** That text is on screen. */
	loaded?: (text: string) => void;
	/** Filters HTML that is the editor's already: an insertion, or an undo level. */
	insert?: (html: string, isUndo: boolean) => string;
	/** Answers `save()`. The first answer counts. */
	save?: (request: SaveRequest) => string | undefined;
	/** Answers `getContent()`. `serialize` gives the editor's own answer. */
	read?: (serialize: () => string) => string | undefined;
	/** Puts source at the caret, so that it is stored as it was written. */
	insertSource?: (source: string) => void;
	/** Filters the selection as plain text. */
	selectedText?: (text: string) => string;
	/** The source behind a part of the editor's HTML. With `isForClipboard`, all code is escaped HTML. */
	toSource?: (html: string, isForClipboard?: boolean) => string;
	/** The editor's HTML for a part of a source. */
	toHtml?: (source: string) => string;
}

/** The steps of one editor, asked as one. */
export class Steps {
	readonly #byName = new Map<StepName, ContentStep>();

	set(name: StepName, step: ContentStep): void {
		this.#byName.set(name, step);
	}

	/** The step that shows stand-ins, if the editor has it. */
	get source(): ContentStep | undefined {
		return this.#byName.get('source');
	}

	/** Whether a step answers for the content, so that TinyMCE's own filters are passed by. */
	get keepsSource(): boolean {
		return this.#inOrder().some(({ save }) => save);
	}

	load(text: string, isFromField: boolean): string | undefined {
		return this.#firstAnswer((step) => step.load?.(text, isFromField) ?? undefined);
	}

	loaded(text: string): void {
		this.#inOrder()
			.reverse()
			.forEach((step) => step.loaded?.(text));
	}

	insert(html: string, isUndo: boolean): string {
		return this.#inOrder().reduce((last, step) => step.insert?.(last, isUndo) ?? last, html);
	}

	save(request: SaveRequest): string | undefined {
		return this.#firstAnswer((step) => step.save?.(request));
	}

	read(serialize: () => string): string | undefined {
		return this.#firstAnswer((step) => step.read?.(serialize));
	}

	selectedText(text: string): string {
		return this.#inOrder().reduce((last, step) => step.selectedText?.(last) ?? last, text);
	}

	#inOrder(): ContentStep[] {
		return ORDER.flatMap((name) => this.#byName.get(name) ?? []);
	}

	#firstAnswer(ask: (step: ContentStep) => string | undefined): string | undefined {
		return this.#inOrder().reduce<string | undefined>(
			(answer, step) => answer ?? ask(step),
			undefined,
		);
	}
}
