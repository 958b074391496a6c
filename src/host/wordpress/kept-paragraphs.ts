import { hasAdjacentBareParagraphs } from '../../core/source/paragraph-tags';
import { grammarOf } from '../dialect';
import { lendAutop } from '../patches/autop';
import type { Host } from '../types';
import { isClassicBlock } from './classic-blocks';

/**
 * Advanced Editor Tools' "Keep paragraph tags" turns `wpautop` off in the editor, while the page
 * still has it. So a post from before is read with it, as that plugin reads one without `<p>`.
 */
export function lendAutopToOlderPost({ editor, config }: Host, source: string): void {
	if (editor.getParam('tadv_noautop') && !isClassicBlock(editor)) {
		const isOlder =
			source.includes('\n') &&
			!source.includes('<!-- wp:') &&
			(!/<p>/i.test(source) || hasAdjacentBareParagraphs(source, grammarOf(config)));
		lendAutop(editor, isOlder);
	}
}
