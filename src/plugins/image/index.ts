import { __, type Feature, type Host } from '../../host';
import { markUndescribedImages } from './badges';
import { describe, selectedImage, undescribedImages } from './describe';
import { takeFiles } from './files';
import { keepImagesInShape } from './size';

const NAME = 'verbatim_image';
const COMMAND = 'VerbatimDescribeImage';
const ICON = 'M3 3h18v13H3zm2 2v8l4-5 4 4 2-2 4 3V5zM3 18h14v2H3z';
const NOTICE_MS = 3000;

function describeNext(host: Host): void {
	const image = selectedImage(host.editor) ?? undescribedImages(host.editor)[0];
	if (image) {
		describe(host, image);
	} else {
		host.notify({ type: 'info', text: __('No image lacks a description.'), timeoutMs: NOTICE_MS });
	}
}

export const image: Feature = {
	buttons: [NAME],
	setUpEditor(host) {
		keepImagesInShape(host);
		markUndescribedImages(host);
		takeFiles(host);
		host.addCommand(COMMAND, () => describeNext(host));
		host.addButton(NAME, { label: __('Describe image'), icon: ICON, command: COMMAND });
	},
};
