import { escapeInCode, findLosses, tagsIn, type Loss } from '../../core/source/kses';
import { __, _n, sprintf } from '../../host';
import { grammarOf } from '../../host/dialect';
import { edit } from '../../host/edit';
import { setFieldNotice } from '../../host/field-notice';
import { isEnabled, pageConfig } from '../../host/wordpress/globals';
import { replaceRange } from '../../host/wordpress/quicktags';

const EDITOR_ID = 'content';
const LISTED = 8;
const QUOTE_LENGTH = 80;
const TIMEOUT_MS = 10_000;

function visualEditor() {
	const editor = window.tinymce?.get(EDITOR_ID);
	return editor?.initialized && !editor.isHidden() ? editor : undefined;
}

function quote(losses: Loss[]): string[] {
	const tags = [...new Set(losses.map(({ text }) => text))];
	const items = tags
		.slice(0, LISTED)
		.map((tag) => (tag.length > QUOTE_LENGTH ? `${tag.slice(0, QUOTE_LENGTH)}…` : tag));
	const rest = tags.length - LISTED;
	/* translators: %d: a number of HTML tags */
	return rest > 0 ? [...items, sprintf(_n('and %d more', 'and %d more', rest), rest)] : items;
}

/**
 * For users without `unfiltered_html`: says what kses will strip, when the post opens and before
 * it is saved. A save is held back once for anything the author has not been shown yet.
 */
export function warnOfKses(): void {
	const url = pageConfig(EDITOR_ID).source_kses_url;
	const field = document.getElementById(EDITOR_ID);
	if (
		typeof url !== 'string' ||
		!isEnabled('verbatim_source', EDITOR_ID) ||
		!(field instanceof HTMLTextAreaElement)
	) {
		return;
	}
	const filtered = new Map<string, string>();
	const shown = new Set<string>();
	let hasFailed = false;

	function source(): string {
		visualEditor()?.save({ set_dirty: false });
		return (field as HTMLTextAreaElement).value;
	}

	const lossesIn = (text: string) => findLosses(text, filtered, grammarOf(pageConfig(EDITOR_ID)));
	const unasked = (text: string) =>
		hasFailed ? [] : tagsIn(text).filter((tag) => !filtered.has(tag));
	const hasNews = (text: string) => lossesIn(text).some((loss) => !shown.has(loss.text));

	const escape = () => {
		const text = source();
		const escaped = escapeInCode(text, lossesIn(text));
		const editor = visualEditor();
		if (editor) {
			field.value = escaped;
			edit(editor, () => editor.load());
			editor.focus();
		} else {
			replaceRange(field, 0, text.length, escaped);
		}
		void review();
	};

	/** Updates the notice, and gives it if it has something new to say. */
	const review = async (saveAnyway?: () => void): Promise<HTMLElement | undefined> => {
		const text = source();
		const tags = unasked(text);
		const actions = saveAnyway ? [{ label: __('Save anyway'), run: saveAnyway }] : [];
		try {
			const request = {
				method: 'POST',
				body: JSON.stringify(tags),
				signal: AbortSignal.timeout(TIMEOUT_MS),
			};
			const answers: string[] = tags.length ? await (await fetch(url, request)).json() : [];
			answers.forEach((answer, index) => filtered.set(tags[index] ?? '', answer));
		} catch {
			hasFailed = true;
			const failure = __(
				'The site did not say which HTML it will remove from this post. Keep a copy of any code before you save.',
			);
			return setFieldNotice(field, 'kses', { text: failure, actions });
		}
		const isNews = hasNews(text);
		const losses = lossesIn(text);
		losses.forEach((loss) => shown.add(loss.text));
		if (losses.some(({ inCode }) => inCode)) {
			actions.unshift({ label: __('Keep the tags in code as text'), run: escape });
		}
		const warning = __(
			'Your account may not save all HTML. WordPress will remove these tags, or parts of them, when you save:',
		);
		const notice = setFieldNotice(
			field,
			'kses',
			losses.length ? { text: warning, items: quote(losses), actions } : undefined,
		);
		return isNews ? notice : undefined;
	};

	const holdBack = (event: SubmitEvent) => {
		const { form } = field;
		const text = event.target === form ? source() : '';
		if (!form || (!unasked(text).length && !hasNews(text))) {
			return;
		}
		event.preventDefault();
		event.stopImmediatePropagation();
		const submit = () => form.requestSubmit(event.submitter);
		// A form ignores a request to submit while it is still handling the last one.
		void review(submit).then((notice) => (notice ? notice.focus() : setTimeout(submit)));
	};
	document.addEventListener('submit', holdBack, true);
	void review();
}
