/** Says, beside the button "Convert to blocks", when it would damage code. */

import { decodeEntities } from '../../../core/html/entities';
import { tokenize } from '../../../core/html/markup';
import { withLineFeeds } from '../../../core/line-ends';
import { regions } from '../../../core/regions';
import { __ } from '../../../host';
import { showPageMessage } from '../../../host/dialog/page';
import { syntaxOf } from '../../../host/syntax';
import { addToolbarWarning } from '../../../host/wordpress/block-hooks';
import { blocksAround, CLASSIC, convertedToBlocks } from '../../../host/wordpress/classic-blocks';
import { pageConfig } from '../../../host/wordpress/globals';
import { stretches } from './stretches';

function shownText(html: string): string {
	const texts = tokenize(html).map((token) => {
		if (token.type === 'text') {
			return html.slice(token.start, token.end);
		}
		return 'name' in token && token.name === 'br' ? '\n' : '';
	});
	return decodeEntities(texts.join(''));
}

/** Code in an element must show as it did. All other code is source, and must keep its bytes. */
function codeIn(source: string): Array<{ text: string; isShown: boolean }> {
	return regions(source, syntaxOf(pageConfig())).map(({ kind, start, end }) => {
		const isShown = ['pre', 'code', 'backticks', 'tex'].includes(kind);
		const text = source.slice(start, end);
		return { text: isShown ? shownText(text).replace(/^\n+|\s+$/g, '') : text, isShown };
	});
}

/** Converting is slow, so it is tried again only when the code has changed. */
let last = { code: '', isDamaged: false };

function wouldDamageCode(clientId: string): boolean {
	const blocks = blocksAround(clientId) ?? [];
	const at = blocks.findIndex((block) => block.clientId === clientId);
	const [block, stretch] = [blocks[at], stretches.behind(blocks)[at]];
	const pieces = codeIn(withLineFeeds(stretch?.source ?? block?.attributes.content ?? ''));
	const code = pieces.map(({ text }) => text).join();
	if (block && code !== last.code) {
		const converted = code && convertedToBlocks(block);
		const shown = shownText(converted);
		last = {
			code,
			isDamaged: pieces.some(({ text, isShown }) => !(isShown ? shown : converted).includes(text)),
		};
	}
	return Boolean(block) && last.isDamaged;
}

const explain = ({ currentTarget }: { currentTarget: HTMLElement }) =>
	showPageMessage(
		__('Converting would damage code'),
		__(
			'“Convert to blocks” would change the lines, indentation or tags of code in this Classic block. Edit it here to keep the code as it is. If you do convert it, check the code before you save: Undo brings it back.',
		),
		currentTarget,
	);

export function warnOfConverting(): void {
	addToolbarWarning(CLASSIC, (clientId) => {
		try {
			return wouldDamageCode(clientId)
				? { text: __('Converting would damage code'), onClick: explain }
				: undefined;
		} catch {
			// An error here would take the block down with it.
			return undefined;
		}
	});
}
