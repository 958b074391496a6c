/** The classic editor: declares what is written in the Code tab, and sends the declaration with the post. */

import { withLineFeeds } from '../../../core/line-ends';
import { beforeVisualTab } from '../../../host/patches/visual-tab';
import { isEnabled } from '../../../host/wordpress/globals';
import { DECLARATION, declarations } from './declarations';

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
	if (field && field.value !== known) {
		declarations.declare(isSending ? '' : field.value, known);
		known = field.value;
	}
}

function declareCodeTab(): void {
	const editor = window.tinymce?.get(POST_EDITOR);
	if (!editor || editor.isHidden()) {
		declareField();
	}
}

export function declareInPostForm(): void {
	field = document.querySelector(`form#post textarea#${POST_EDITOR}`);
	const form = field?.form;
	// To the gate, a declaration says that our editor ran. In stock Visual nothing would be declared.
	if (!field || !form || !isEnabled('verbatim_source', POST_EDITOR)) {
		return;
	}
	known = field.value;
	const declarationFor = (text: unknown) => {
		declareCodeTab();
		return declarations.forText(String(text));
	};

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
		post[DECLARATION] = declarationFor(post.content);
	});
}
