/** The two places where TinyMCE puts the content into the app's own page. Nothing of it may run there. */

import type { Editor } from 'tinymce';
import { allOf, filterHtml, harmless, REMOVE, type Judge } from '../../../core/filter';
import type { Boundary } from './boundary';
import { beforeCommand } from './events';
import { embedJudge } from './schema-judge';

/** What we last wrote into an element, as it reads back, and the source behind that. */
const written = new WeakMap<Element, { html: string; source: string }>();

/** The source of an element that an editor has saved to, while nobody else has changed it. */
export function sourceOfElement(element: Element): string | undefined {
	const { html, source } = written.get(element) ?? {};
	return html === element.innerHTML ? source : undefined;
}

/** A style sheet would restyle the app. */
const noStyleSheets: Judge = ({ name }) =>
	name === 'style' || name === 'link' ? REMOVE : undefined;

/** A `save` to an element that is no field sets its HTML. The form and the caller still get it all. */
function guardElement(editor: Editor): void {
	const element = editor.getElement();
	const read = (): string => Reflect.get(Element.prototype, 'innerHTML', element);
	const write = (source: string) => {
		const html = filterHtml(source, allOf(harmless, noStyleSheets));
		Reflect.set(Element.prototype, 'innerHTML', html, element);
		written.set(element, { html: read(), source });
	};
	const save = editor.save.bind(editor);
	editor.save = (args) => {
		// A handler of this save may start another.
		const isNested = Reflect.ownKeys(element).includes('innerHTML');
		Object.defineProperty(element, 'innerHTML', { configurable: true, get: read, set: write });
		try {
			return save(args);
		} finally {
			void (isNested || Reflect.deleteProperty(element, 'innerHTML'));
		}
	};
}

export function guardPage(boundary: Boundary): void {
	const { editor } = boundary;
	if (!editor.getElement().matches('textarea,input')) {
		guardElement(editor);
	}
	// The preview's frame has the app's origin. Its command starts by reading the content.
	beforeCommand(editor, 'mcePreview', () => {
		const judge = allOf(
			embedJudge(editor, (option) => editor.options.get(option)),
			harmless,
		);
		boundary.nextReading = (source) => filterHtml(source, judge);
	});
	editor.on('ExecCommand', () => void (boundary.nextReading = undefined), true);
}
