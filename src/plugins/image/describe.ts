import type { Editor } from 'tinymce';
import { isDescribed } from '../../core/house/images';
import { __, type Host } from '../../host';
import { edit } from '../../host/edit';
import { imagesOf, POST_IMAGE } from './images';

export const undescribedImages = (editor: Editor): HTMLImageElement[] =>
	imagesOf(editor).filter((image) => !isDescribed((name) => image.getAttribute(name)));

export function selectedImage({ selection }: Editor): HTMLImageElement | undefined {
	const node = selection.getNode();
	return node.matches?.(POST_IMAGE) ? (node as HTMLImageElement) : undefined;
}

export function describe({ editor, openDialog }: Host, image: HTMLImageElement): void {
	const write = (alt: string, isDecorative: boolean) =>
		edit(editor, () => {
			image.setAttribute('alt', alt);
			if (isDecorative) {
				image.setAttribute('role', 'presentation');
			} else if (/^(?:presentation|none)$/.test(image.getAttribute('role') ?? '')) {
				image.removeAttribute('role');
			}
		});
	editor.selection.select(image);
	image.scrollIntoView({ block: 'nearest' });
	openDialog({
		title: __('Describe image'),
		fields: [
			{ type: 'text', name: 'alt', label: __('What it shows, for readers who cannot see it') },
		],
		values: { alt: image.alt },
		action: { label: __('It is decorative'), run: () => write('', true) },
		onSubmit: ({ alt }) => alt.trim() !== image.alt && write(alt.trim(), false),
	});
}
