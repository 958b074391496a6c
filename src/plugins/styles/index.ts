import { readHouse, type House } from '../../core/house/declaration';
import { __, sprintf, type Feature, type Host } from '../../host';
import { dropMisfits, fitsSelection, toggleStyle } from './apply';
import { setUpBoxes } from './boxes';
import { insertTemplate } from './insert-template';
import { STYLE_COMMAND, styleItems } from './menu';
import { lookLikePage } from './page-look';
import { chooseTemplate, TEMPLATE_COMMAND } from './templates';

const [STYLES, TEMPLATES] = ['verbatim_styles', 'verbatim_template'];
const STYLES_ICON = 'M3 3h9l9 9-9 9-9-9zm4.5 3a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3z';
const TEMPLATES_ICON = 'M4 3h16v18H4zm2 2v14h12V5zm2 2h8v3H8zm0 5h3v5H8zm5 0h3v2h-3zm0 3h3v2h-3z';

function reportMalformed({ notify }: Host, { malformed }: House): void {
	for (const { list, name } of malformed) {
		const text =
			list === 'styles'
				? /* translators: %s: the title or number of a style */
					__('The style “%s” was left out. It needs a title, an element or selector, and a class.')
				: /* translators: %s: the title or number of a template */
					__('The template “%s” was left out. It needs a title and content.');
		notify({ type: 'warning', text: sprintf(text, name) });
	}
}

function setUpEditor(host: Host): void {
	const { editor, config } = host;
	const house = readHouse(config);
	const { styles, templates } = house;
	lookLikePage(host);
	setUpBoxes(host, house);
	dropMisfits(editor, styles);
	editor.on('init', () => reportMalformed(host, house));

	host.addCommand(STYLE_COMMAND, (title) => {
		const style = styles.find((one) => one.title === title && fitsSelection(editor, one));
		if (style) {
			toggleStyle(editor, style, styles);
		}
	});
	host.addCommand(TEMPLATE_COMMAND, (title) => {
		const template = templates.find((one) => one.title === title);
		if (template) {
			insertTemplate(editor, template, templates);
		} else if (!title && templates.length) {
			chooseTemplate(host, templates);
		}
	});
	if (styles.length) {
		host.addMenu(STYLES, {
			label: __('Styles'),
			icon: STYLES_ICON,
			items: () => styleItems(editor, styles),
		});
	}
	if (templates.length) {
		host.addButton(TEMPLATES, {
			label: __('Insert template'),
			icon: TEMPLATES_ICON,
			command: TEMPLATE_COMMAND,
		});
	}
}

export const styles: Feature = { setUpEditor, buttons: [STYLES, TEMPLATES] };
