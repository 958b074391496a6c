import { addUnstoredAttribute } from '../../../host/wordpress/block-hooks';
import { canChangeBlockLibrary } from '../../../host/wordpress/block-library';
import { CLASSIC, CUSTOM_HTML } from '../../../host/wordpress/classic-blocks';
import { convertSafely } from '../convert';
import { pasteClassicBlocks } from './clipboard';
import { drawClassicBlocks } from './content-step';
import { STORED } from './held';
import { holdSources, parse, WHOLE_POST } from './library';

/** Call it before the block editor starts. */
export function keepSourceInBlockEditor(): void {
	if (canChangeBlockLibrary()) {
		addUnstoredAttribute(CLASSIC, STORED);
		addUnstoredAttribute(CUSTOM_HTML, WHOLE_POST);
		holdSources();
		pasteClassicBlocks(parse);
		drawClassicBlocks();
		convertSafely();
	}
}
