import type { Editor } from 'tinymce';
import type { Template } from '../../core/house/declaration';
import { escapeAttribute } from '../../core/html/entities';
import { sanitize } from '../../core/sanitizer';
import { __, type Host } from '../../host';
import { insertTemplate } from './insert-template';

export const TEMPLATE_COMMAND = 'VerbatimTemplate';

/** A page that shows a template with the editor's style sheets. */
function pageFor(editor: Editor, { content }: Template): string {
	const sheets = editor.inline
		? []
		: [...editor.getDoc().querySelectorAll('link[rel=stylesheet],style')];
	const head = sheets.map((sheet) => sheet.outerHTML).join('');
	return `<!doctype html>${head}<body class="${escapeAttribute(editor.getBody().className)}">${sanitize(content)}`;
}

export function chooseTemplate({ editor, openDialog }: Host, templates: Template[]): void {
	openDialog<{ index: string }>({
		title: __('Insert template'),
		fields: [
			{
				type: 'select',
				name: 'index',
				label: __('Template'),
				options: templates.map(({ title }, index) => ({ value: String(index), label: title })),
			},
		],
		values: { index: '0' },
		preview({ index }) {
			const template = templates[Number(index)];
			return {
				text: '',
				page: template && pageFor(editor, template),
				status: template?.description ?? '',
				isValid: true,
			};
		},
		onSubmit({ index }) {
			const template = templates[Number(index)];
			if (template) {
				insertTemplate(editor, template, templates);
			}
		},
	});
}
