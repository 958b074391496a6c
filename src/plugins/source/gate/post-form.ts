/** The classic editor: declares what is written in the Code tab, and sends the declaration with the post. */

import type { Editor } from 'tinymce';
import { withLineFeeds } from '../../../core/line-ends';
import { beforeVisualTab } from '../../../host/patches/visual-tab';
import { addHiddenField, DECLARATION, declarations, MARK } from './declarations';

export const POST_EDITOR = 'content';

let field: HTMLTextAreaElement | null = null;
/** The field's text when it was last accounted for. */
let known = '';
/** While the form is being sent, what changes the field is some handler and not the user. */
let isSending = false;

/** The field is about to be given a text that is not the user's own writing. */
export function noteSaved(text: string): void {
	known = withLineFeeds(text);
}

/** Declares what the field has gained since, from the user or from a script. */
export function declareField(): void {
	if (!field || field.value === known) {
		return;
	}
	if (isSending) {
		acceptField();
	} else {
		declarations.declare(field.value, known);
	}
	known = field.value;
}

/** Another editor may fill the field at the last moment. What TinyMCE holds or has saved is not from that one. */
function acceptField(editor?: Editor): void {
	declarations.accept(field?.value ?? '', () => [known, editor?.getContent() ?? '']);
}

function declareCodeTab(): void {
	const editor = window.tinymce?.get(POST_EDITOR);
	if (!editor || editor.isHidden()) {
		declareField();
	}
}

function declarationFor(text: unknown): string {
	const editor = window.tinymce?.get(POST_EDITOR);
	if (editor?.initialized && !editor.isHidden()) {
		acceptField(editor);
	}
	declareCodeTab();
	return declarations.forText(String(text));
}

/** Does nothing on other screens, or when called again. */
export function declareInPostForm(): void {
	if (field) {
		return;
	}
	field = document.querySelector(`form#post textarea#${POST_EDITOR}`);
	const form = field?.form;
	if (!field || !form) {
		return;
	}
	known = field.defaultValue;
	declarations.notePost(known);
	addHiddenField(form, MARK);
	// A script that sends the form by itself, as jQuery does, reads each field's `value` and fires no event.
	Object.defineProperty(addHiddenField(form, DECLARATION), 'value', {
		get: () => declarationFor(field?.value),
		set: () => undefined,
	});

	beforeVisualTab(declareCodeTab);
	const onSubmit = () => {
		declareCodeTab();
		isSending = true;
		setTimeout(() => {
			declareField();
			isSending = false;
		});
	};
	window.addEventListener('submit', onSubmit, true);
	// Preview sends the form without a `submit` event.
	form.addEventListener('formdata', ({ formData }) =>
		formData.set(DECLARATION, declarationFor(formData.get(POST_EDITOR))),
	);
	window.jQuery?.(document).on('before-autosave', (_, post: Record<string, unknown>) => {
		Object.assign(post, { [MARK]: '', [DECLARATION]: declarationFor(post.content) });
	});
}
