/** Visual: declares what the user and other plugins put into an editor. */

import { ENDING } from '../../../core/html/browser-markup';
import { unshield } from '../../../core/source';
import { madeRunnable } from '../../../core/source/runnable';
import { LITERAL } from '../../../core/source/stand-ins/marks';
import type { Host } from '../../../host';
import { dialectOf } from '../../../host/dialect';
import type { ContentStep } from '../../../host/content';
import { declarations } from './declarations';
import { declareField, noteSaved, POST_EDITOR } from './post-form';

type Step = Required<ContentStep>;

/** Each by itself, so that a tag which one leaves open takes nothing from the next. */
const joined = (root: Element, selector: string, read: (element: Element) => string | null) =>
	[...root.querySelectorAll(selector)].map(read).join(ENDING);

/** What reaches the document through no call that we see. */
const contentsOf = (body: Element) => ({
	typedCode: joined(body, `[${LITERAL}]`, ({ textContent }) => textContent),
	// A load makes chips of these, so a real one is some plugin's.
	embeds: joined(body, 'embed,iframe,object,script', ({ outerHTML }) => outerHTML),
});

export function withDeclarations(host: Host, step: Step): Step {
	const { editor } = host;
	const isPost = editor.id === POST_EDITOR;
	let loaded = { typedCode: '', embeds: '' };
	let isInsertingSource = false;

	if (isPost) {
		// Whatever else has a hand in the switch, the Code tab starts from here.
		editor.on('hide', () => noteSaved((editor.getElement() as HTMLTextAreaElement).value));
	}

	function declareContents(): void {
		const { typedCode, embeds } = contentsOf(editor.getBody());
		if (typedCode !== loaded.typedCode && !madeRunnable(loaded.typedCode, typedCode, {}).length) {
			declarations.declare(typedCode, loaded.typedCode);
		}
		declarations.accept(embeds, () => [loaded.embeds]);
	}

	const current = () => [
		step.save({ hasEvents: true, isForPage: false }) ?? '',
		editor.getContent(),
	];

	return {
		...step,
		load(text, isFromField) {
			declareContents();
			if (isPost && isFromField) {
				const html = step.load(text, isFromField);
				// By now WordPress's caret markers are out of the field.
				declareField();
				declarations.doubt(text);
				return html;
			}
			if (!isFromField && !isInsertingSource) {
				declarations.accept(text, current);
			}
			return step.load(text, isFromField);
		},
		loaded(text) {
			step.loaded(text);
			loaded = contentsOf(editor.getBody());
		},
		insert(html, isUndo) {
			if (!isUndo) {
				declarations.accept(unshield(html, dialectOf(host)));
			}
			return step.insert(html, isUndo);
		},
		insertSource(source) {
			declarations.declare(source);
			isInsertingSource = true;
			try {
				step.insertSource(source);
			} finally {
				isInsertingSource = false;
			}
		},
		save(request) {
			declareContents();
			const source = step.save(request);
			if (isPost && source !== undefined && !editor.isHidden()) {
				noteSaved(source);
			}
			return source;
		},
	};
}
