import { withLineFeeds } from '../../../core/line-ends';
import type { Host } from '../../../host';
import type { ContentStep } from '../../../host/content';
import { lendAutop } from '../../../host/patches/autop';
import { wrapBlockEdit } from '../../../host/wordpress/block-hooks';
import {
	blockWithId,
	CLASSIC,
	clientIdOf,
	isEditedInPlace,
} from '../../../host/wordpress/classic-blocks';
import { pictureOf, readsParagraphs, sourceOf, STORED } from './held';

/** What an editor of a Classic block gave last. The dialog passes it through a textarea, which changes line ends. */
let lastAnswer = '';

/** Draws a Classic block from its picture, and takes its editor's answer as it was given. */
export function drawClassicBlocks(): void {
	wrapBlockEdit(CLASSIC, (props, edit) => {
		const { clientId, attributes, setAttributes } = props;
		// An editor in place is loaded anew whenever its content is not what it gave.
		// A text that has had `autop` has tags in its code, which the picture would spell out.
		const isShownAsIs = isEditedInPlace(clientId) || attributes[STORED] === true;
		const content = isShownAsIs ? attributes.content : pictureOf(attributes);
		return edit({
			...props,
			attributes: { ...attributes, content },
			setAttributes: (changes) =>
				setAttributes(
					changes.content === withLineFeeds(lastAnswer) ? { content: lastAnswer } : changes,
				),
		});
	});
}

/** Makes a step work on the source of a Classic block, where its editor is given the picture. */
export function inClassicBlock({ editor }: Host, step: Required<ContentStep>): ContentStep {
	let isOpen = false;

	function answer(): string | undefined {
		const source = step.save({ hasEvents: true, isForPage: false });
		lastAnswer = source ?? '';
		return source;
	}

	return {
		...step,
		load(text, isFromField) {
			const { attributes = {} } = blockWithId(clientIdOf(editor)) ?? {};
			const forms = [sourceOf(attributes), pictureOf(attributes)].map(withLineFeeds);
			if (!forms.includes(withLineFeeds(text))) {
				return step.load(text, isFromField);
			}
			isOpen = true;
			try {
				lendAutop(editor, readsParagraphs(attributes));
			} catch {
				// It is past a limit, which the step will find too, and say.
			}
			return step.load(sourceOf(attributes), true);
		},
		save: (request) => (request.isForPage ? step.save(request) : answer()),
		read: (serialize) => (isOpen ? answer() : step.read(serialize)),
	};
}
