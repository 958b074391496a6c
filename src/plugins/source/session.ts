import { ENDING } from '../../core/html/browser-markup';
import type { Span } from '../../core/html/markup';
import { unusedCharacters } from '../../core/signals';
import {
	isPhrase,
	shield,
	snapshot,
	takeBaseline,
	unshield,
	type Baseline,
	type SaveOptions,
} from '../../core/source';
import { locate } from '../../core/source/caret';
import { decoratedSource } from '../../core/source/decoration';
import { madeRunnable } from '../../core/source/runnable';
import { disownAlteredLiterals, withCodeUnwrapped } from '../../core/source/stand-ins/literals';
import type { Host } from '../../host';
import { dialectOf } from '../../host/dialect';
import { answerRemovep, readsAutop, watchAutop, withStockRemovep } from '../../host/patches/autop';
import { unheard } from '../../host/content/app/events';
import { saveThroughHost } from '../../host/content/wordpress';
import { keepAddresses, serializerOf } from '../../host/serializer';
import { takeCaretMarkers } from '../../host/wordpress/caret-markers';
import { lendAutopToOlderPost } from '../../host/wordpress/kept-paragraphs';
import { restoreCaret } from './caret';
import {
	clearRefusal,
	refuse,
	reportEscapedCode,
	reportMergeFailure,
	reportMismatch,
	reportRewrite,
} from './faults';
import { followUndo } from './undo-levels';

/** The source of one editor: shielded when it is loaded, and remembered for saving. */
export class Session {
	#baseline: Baseline | undefined;
	/** A source that was too much for the editor, which then shows none of it. */
	#refused: string | undefined;
	/** The next load is of this source, which we have made ourselves. */
	#spliced: string | undefined;
	/** The source as it was, for whoever asks while a sentinel is being put in. */
	#unplaced: string | undefined;
	#isLoadedFromField = false;
	#finishLoad: (() => void) | undefined;
	readonly #serialize: SaveOptions['serialize'];
	readonly #textBeforeAutop: ReturnType<typeof watchAutop>;
	readonly #answerRemovep: ReturnType<typeof answerRemovep>;

	constructor(private readonly host: Host) {
		this.#serialize = serializerOf(host);
		this.#textBeforeAutop = watchAutop(host.editor);
		this.#answerRemovep = answerRemovep(host.editor);
		followUndo(host.editor, {
			current: () => this.#baseline,
			restore: (baseline) => (this.#baseline = baseline),
			savesOtherwise: (old) => this.#savesOtherwise(old),
		});
	}

	/** Gives the HTML to show for a text. */
	load(text: string, isFromField: boolean): string {
		const { source: given, selection } = isFromField
			? takeCaretMarkers(this.host.editor, text)
			: { source: text };
		this.#isLoadedFromField = isFromField;
		try {
			const source = isFromField || given === this.#spliced ? given : this.#sourceBehind(given);
			return source === undefined ? this.#loadEdit(given) : this.#loadSource(source, selection);
		} catch (error) {
			this.#refused = given;
			refuse(this.host, error);
			return '';
		}
	}

	loaded(): void {
		const finishLoad = this.#finishLoad;
		this.#finishLoad = undefined;
		finishLoad?.();
	}

	/**
	 * The source with the author's edits, or nothing before the first load. With `asSave`, new text
	 * goes through the handlers of the host's save too.
	 */
	source(asSave: boolean): string | undefined {
		const { editor } = this.host;
		const field = editor.getElement();
		return editor.isHidden() && field instanceof HTMLTextAreaElement
			? field.value
			: (this.#refused ?? this.#unplaced ?? this.#baseline?.save(this.#saveOptions(asSave)));
	}

	/** A character that is neither in the source nor on screen, to mark a place with. */
	sentinel(): string {
		return unusedCharacters(
			1,
			(this.#baseline?.source ?? '') + this.host.editor.getBody().innerHTML,
		);
	}

	/** Finds the caret's place in the source by merging a sentinel in, and loads that with the text there. */
	insert(text: string): void {
		const { editor } = this.host;
		const dialect = dialectOf(this.host);
		const sentinel = this.sentinel();
		const isWords = isPhrase(shield(text, dialect).blocks);
		const place = isWords ? sentinel : `<div>${sentinel}</div>`;
		this.#unplaced = this.source(false);
		try {
			unheard(editor, () => editor.insertContent(place));
		} finally {
			this.#unplaced = undefined;
		}
		const marked = this.source(true) ?? sentinel;
		const { 0: mark = '', index = marked.length } =
			new RegExp(`${place}|${sentinel}`).exec(marked) ?? {};
		const written = (marked.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text).trim();
		const [head, tail] = [marked.slice(0, index), marked.slice(index + mark.length)];
		// In code that is stored as typed, the caret may be inside a tag, whose quotes the text would upset.
		const fits = !madeRunnable(
			written + ENDING + head + tail,
			head + written + tail,
			dialect.syntax,
		).length;
		const [before, after] = fits ? [head, tail] : [`${head}${tail}\n\n`, ''];
		const source = before + written + after;
		const { scrollX, scrollY } = window;
		editor.setContent((this.#spliced = source));
		this.#spliced = undefined;
		const caret = locate(source, this.#baseline?.groups ?? [], source.length - after.length);
		if (caret) {
			editor.selection.setCursorLocation(...caret);
		}
		window.scrollTo(scrollX, scrollY);
	}

	/** Scripts expect paragraphs from an autop editor, and run `removep` when they want source. */
	read(serialize: () => string): string | undefined {
		const { host } = this;
		const baseline = this.#baseline;
		if (!readsAutop(host.editor) || this.#refused !== undefined) {
			return this.source(false);
		}
		const dialect = dialectOf(host);
		const html = unshield(serialize(), dialect, { wrapsMarkdown: true });
		const current = snapshot(host.editor.getBody(), dialect);
		this.#answerRemovep(html, () => baseline?.save(this.#saveOptions(true), current));
		return html;
	}

	#saveOptions(asSave: boolean): SaveOptions {
		const { host } = this;
		return {
			serialize: this.#serialize,
			save: (html) => (asSave ? withStockRemovep(() => saveThroughHost(host, html)) : html),
			onFailure: (error) => reportMergeFailure(host, error),
			onRewrite: reportRewrite,
			onMismatch: () => reportMismatch(host),
			onEscape: () => reportEscapedCode(host),
		};
	}

	/** A load from the field is no edit of ours to report: the form has that text already. */
	#savesOtherwise(old: Baseline): boolean {
		const options = this.#saveOptions(readsAutop(this.host.editor));
		return !this.#isLoadedFromField && old.save(options) !== this.#baseline?.save(options);
	}

	#loadSource(source: string, selection: Span | undefined): string {
		const { editor } = this.host;
		lendAutopToOlderPost(this.host, source);
		const dialect = dialectOf(this.host);
		const { blocks, html } = shield(source, dialect);
		this.#accept(source, () => {
			disownAlteredLiterals(editor.getBody(), source, blocks);
			keepAddresses(editor);
			this.#baseline = takeBaseline(source, blocks, editor.getBody(), dialect);
			if (selection) {
				restoreCaret(editor, this.#baseline, selection);
			}
		});
		return html(true);
	}

	/** HTML from a script is an edit of the current source, so the baseline stays. */
	#loadEdit(given: string): string {
		const dialect = { ...dialectOf(this.host), autop: false };
		const text = withCodeUnwrapped(given, this.source(false) ?? '', dialect.syntax);
		const { blocks, html } = shield(text, dialect);
		this.#accept(text, () => disownAlteredLiterals(this.host.editor.getBody(), text, blocks));
		return html(false);
	}

	#accept(source: string, finishLoad: () => void): void {
		this.#refused = undefined;
		this.#finishLoad = finishLoad;
		clearRefusal(this.host, source);
	}

	/** Scripts give an autop editor HTML. Some got it from us; the backup restorer has just made it. */
	#sourceBehind(html: string): string | undefined {
		const dialect = dialectOf(this.host);
		const source =
			this.#refused === undefined && this.#baseline?.save(this.#saveOptions(dialect.autop));
		// Only an editor with autop gives scripts another text than its source.
		const decorated =
			source &&
			decoratedSource(
				html,
				dialect.autop ? this.host.editor.getContent() : source,
				source,
				dialect,
			);
		return decorated || (dialect.autop ? this.#textBeforeAutop(html) : html);
	}
}
