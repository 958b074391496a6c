/** Takes the files of a paste or a drop that the editor would pass over. */

import type { EditorEvent } from 'tinymce';
import { closestCode } from '../../core/regions';
import { parse } from '../../core/sanitizer/parse';
import { dropUnseen } from '../../core/sanitizer/paste/leftovers';
import { __, type Config, type Host } from '../../host';
import { isReadOnly } from '../../host/read-only';
import { refusalOf } from '../../host/wordpress/media';
import { undoUpload, uploadAndInsert } from './uploads';

interface Files {
	files: File[];
	alt: string;
}

/** Word and Excel add a picture of what was copied. A browser adds an `img`, and a file manager names. */
function filesOf(data: DataTransfer | null, config: Config): Files | undefined {
	const files = [...(data?.files ?? [])];
	if (!data || !files.length) {
		return undefined;
	}
	const [html, text] = [data.getData('text/html'), data.getData('text/plain')];
	const isName = (line: string) =>
		/^(?:(?:file|https?):\S+)?$/.test(line) ||
		files.some(({ name }) => name && line.endsWith(name));
	try {
		const root = parse(html);
		dropUnseen(root, {});
		const image = root.querySelector('img');
		const hasText =
			root.textContent?.trim() ||
			root.querySelector('td') ||
			(!image && !text.split('\n').every((line) => isName(line.trim())));
		// One from the web that cannot be uploaded is still pasted by its address.
		const isLinked =
			/^https?:/.test(image?.src ?? '') && files.some((file) => refusalOf(file, config));
		return hasText || isLinked
			? undefined
			: { files, alt: (files.length === 1 && image?.alt) || '' };
	} catch {
		// HTML that is past a limit is more than a tag.
		return undefined;
	}
}

export function takeFiles(host: Host): void {
	const { editor } = host;
	const isUploader = () => window.verbatimEditorConfig && !editor.getParam('paste_data_images');
	let isDraggingOwn = false;
	let pasted: Files | undefined;

	function take(event: EditorEvent<Event>, data: DataTransfer | null) {
		const found =
			isUploader() && !event.isDefaultPrevented() && !isReadOnly(editor)
				? filesOf(data, host.config)
				: undefined;
		if (found) {
			event.preventDefault();
		}
		return found;
	}

	function insert({ files, alt }: Files): void {
		if (editor.getBody().contains(closestCode(editor.selection.getRng().commonAncestorContainer))) {
			const text = __('An image cannot go into code. Move the cursor out of it, and try again.');
			host.notify({ type: 'warning', text });
		} else {
			uploadAndInsert(host, files, alt);
		}
	}

	editor.on('dragstart dragend', ({ type }) => void (isDraggingOwn = type === 'dragstart'));
	editor.on('BeforeExecCommand', (event) => {
		if (/^undo$/i.test(event.command) && undoUpload(editor)) {
			event.preventDefault();
		}
	});
	editor.on('init', () => {
		editor.on('paste', (event) => void (pasted = take(event, event.clipboardData)), true);
		// After TinyMCE's own handler, which on 4.9 brings the selection back from its bin.
		editor.on('paste', (event) => {
			const data = event.clipboardData;
			if (pasted) {
				insert(pasted);
			} else if (
				!event.isDefaultPrevented() &&
				!isReadOnly(editor) &&
				data?.types.join() === 'Files'
			) {
				host.notify({
					type: 'warning',
					text: __(
						'This editor does not take that file by pasting. Upload it, and insert it by its address.',
					),
				});
			}
		});
		editor.on(
			'drop',
			(event) => {
				const dropped = !isDraggingOwn && take(event, event.dataTransfer);
				if (dropped) {
					editor.focus();
					editor.selection.placeCaretAt(event.clientX, event.clientY);
					insert(dropped);
				}
			},
			true,
		);
	});
}
