import { respell } from '../../core/typograf/respell';
import { __, type Feature, type Host } from '../../host';
import { inEachCell } from '../../host/cells';
import { respellSerialized } from '../../host/content';
import { syntaxOf } from '../../host/syntax';
import { addTextButton } from '../../host/wordpress/quicktags';
import { highlighter } from './highlight';
import { optionsFor } from './options';
import { report } from './report';
import { runOnShortcut, typesetTextarea } from './text-tab';
import { typesetEditor } from './visual';

const NAME = 'verbatim_typograf';
const COMMAND = 'VerbatimTypograf';
const ICON =
	'M2 4h13v3h-5v13H7V7H2zm15.5 6 1.4 3.6 3.6 1.4-3.6 1.4-1.4 3.6-1.4-3.6-3.6-1.4 3.6-1.4z';

function setUpEditor(host: Host): void {
	const { editor, config } = host;
	const highlight = highlighter(host);
	let hasRun = false;

	host.addCommand(COMMAND, (value) => {
		hasRun = true;
		const options = optionsFor(config, editor.getBody(), value);
		const run = () => {
			const all = inEachCell(editor, () => typesetEditor(editor, options, highlight));
			const unsupported = new Set(all.flatMap((one) => one.unsupported));
			return { edits: all.flatMap(({ edits }) => edits), unsupported: [...unsupported] };
		};
		report(run, host.notify);
	});
	// Left alone, the serializer would follow `entity_encoding` rather than our option.
	const asEntities = Boolean(config.typograf_entities);
	respellSerialized(editor, (html) =>
		hasRun || asEntities ? respell(html, asEntities, syntaxOf(config)) : html,
	);
	host.addButton(NAME, {
		label: __('Fix typography'),
		icon: ICON,
		command: COMMAND,
		shortcut: 'access+y',
	});
}

function setUpPage(): void {
	addTextButton({
		id: NAME,
		plugin: NAME,
		label: __('typography'),
		title: __('Fix typography'),
		onClick: typesetTextarea,
		// The same listener is added only once, however often the button is drawn.
		onRender: (textarea) => textarea.addEventListener('keydown', runOnShortcut),
	});
}

export const typograf: Feature = { setUpEditor, setUpPage, buttons: [NAME] };
