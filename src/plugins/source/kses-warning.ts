/**
 * For users without `unfiltered_html`: says what kses will remove, when the post opens and before
 * it is saved. A save is held back once for anything that the author has not been shown yet.
 */

import { __, _n, sprintf } from '../../host';
import { setFieldNotice } from '../../host/field-notice';
import { findBlockEditor, postTextIn, type BlockEditor } from '../../host/wordpress/block-editor';
import { filterRequests } from '../../host/wordpress/block-hooks';
import { isEnabled, pageConfig } from '../../host/wordpress/globals';

const EDITOR_ID = 'content';
const BLOCK_NOTICE = 'verbatim-kses';
const LISTED = 8;
const QUOTE_LENGTH = 80;
const TIMEOUT_MS = 10_000;

interface Warning {
	text: string;
	items: string[];
	/** Whether it says something that the author has not been told. */
	isNew: boolean;
}

function quote(tags: string[]): string[] {
	const items = tags
		.slice(0, LISTED)
		.map((tag) => (tag.length > QUOTE_LENGTH ? `${tag.slice(0, QUOTE_LENGTH)}…` : tag));
	const rest = tags.length - LISTED;
	/* translators: %d: a number of HTML tags */
	return rest > 0 ? [...items, sprintf(_n('and %d more', 'and %d more', rest), rest)] : items;
}

/** Tags and block comments that kses keeps. Ordinary writing adds only these, and costs no request. */
const HARMLESS =
	/<\/?(?:blockquote|br|code|em|h\d|li|[ou]l|p|pre|strong)(?: class="[\w -]*")?>|<!--[^<>\\]*>/g;

/** A text's other tags, and the marks that decide which of them are in code. */
function markupOf(text: string): string {
	const rest = text.replace(HARMLESS, '');
	return rest.includes('<') ? String(rest.match(/<[^<>]*>|[`~[]/g)) : '';
}

/** Asks php/Source/KsesPreview.php about the post, whenever its markup has changed. */
class Reviewer {
	#reviewed = '';
	#hasFailed = false;
	readonly #shown = new Set<string>();

	constructor(private readonly url: string) {}

	isDue(text: string): boolean {
		return !this.#hasFailed && markupOf(text) !== this.#reviewed;
	}

	async review(body: string): Promise<Warning | undefined> {
		try {
			const signal = AbortSignal.timeout(TIMEOUT_MS);
			const tags: string[] = await (await fetch(this.url, { method: 'POST', body, signal })).json();
			const isNew = tags.some((tag) => !this.#shown.has(tag));
			tags.forEach((tag) => this.#shown.add(tag));
			this.#reviewed = markupOf(body);
			const text = __(
				'Your account may not save all HTML. WordPress will remove these tags, or parts of them, when you save:',
			);
			return tags.length ? { text, items: quote(tags), isNew } : undefined;
		} catch {
			this.#hasFailed = true;
			const text = __(
				'The site did not say which HTML it will remove from this post. Keep a copy of it before you save.',
			);
			return { text, items: [], isNew: true };
		}
	}
}

function warnInForm(field: HTMLTextAreaElement, reviewer: Reviewer): void {
	function source(): string {
		const editor = window.tinymce?.get(EDITOR_ID);
		if (editor?.initialized && !editor.isHidden()) {
			editor.save({ set_dirty: false });
		}
		return field.value;
	}

	async function holdBack(event: SubmitEvent): Promise<void> {
		const { form } = field;
		if (!form || event.target !== form || !reviewer.isDue(source())) {
			return;
		}
		event.preventDefault();
		event.stopImmediatePropagation();
		// WordPress's click handler has added this, to disable the buttons. Preview would now set it off.
		window.jQuery?.(form).off('submit.edit-post');
		const submit = () => (event.submitter ? event.submitter.click() : form.requestSubmit());
		const warning = await reviewer.review(field.value);
		const actions = [{ label: __('Save anyway'), run: submit }];
		const notice = setFieldNotice(field, 'kses', warning && { ...warning, actions });
		if (warning?.isNew) {
			notice?.focus();
		} else {
			submit();
		}
	}

	document.addEventListener('submit', holdBack, true);
	if (reviewer.isDue(field.value)) {
		void reviewer.review(field.value).then((warning) => setFieldNotice(field, 'kses', warning));
	}
}

function warnInBlockEditor(editor: BlockEditor, reviewer: Reviewer): void {
	/** Updates the notice, and says whether it has something new. */
	async function warn(text: string): Promise<boolean | undefined> {
		if (!reviewer.isDue(text)) {
			return false;
		}
		const warning = await reviewer.review(text);
		if (warning) {
			editor.warn(BLOCK_NOTICE, `${warning.text} ${warning.items.join(' • ')}`);
		} else {
			editor.removeNotice(BLOCK_NOTICE);
		}
		return warning?.isNew;
	}

	let hasOpened = false;
	editor.watch(() => {
		const stored = editor.stored();
		if (!hasOpened && typeof stored === 'string') {
			hasOpened = true;
			void warn(stored);
		}
	});
	filterRequests(async (request, send) => {
		const text = postTextIn(request, editor);
		if (text && (await warn(text)) && !request.path?.includes('/autosaves')) {
			throw new Error(__('Read the warning about HTML, and then save again.'));
		}
		return send(request);
	});
}

export function warnOfKses(): void {
	const field = document.querySelector<HTMLTextAreaElement>(`form#post textarea#${EDITOR_ID}`);
	const editorId = field ? EDITOR_ID : '';
	const url = pageConfig(editorId).source_kses_url;
	if (typeof url !== 'string' || !isEnabled('verbatim_source', editorId)) {
		return;
	}
	const editor = findBlockEditor();
	if (field) {
		warnInForm(field, new Reviewer(url));
	} else if (editor) {
		warnInBlockEditor(editor, new Reviewer(url));
	}
}
