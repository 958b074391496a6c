/** "Convert to blocks", and any plugin that does the same, hands a Classic block's text to `rawHandler`. */

import { withLineFeeds } from '../../../core/line-ends';
import { __, _n, sprintf } from '../../../host';
import { grammarOf } from '../../../host/dialect';
import { findBlockEditor } from '../../../host/wordpress/block-editor';
import { stockBlocks, type Block, type BlockLibrary } from '../../../host/wordpress/block-library';
import {
	autop,
	blocksOfTypes,
	blockWithId,
	CLASSIC,
	CUSTOM_HTML,
} from '../../../host/wordpress/classic-blocks';
import { pageConfig } from '../../../host/wordpress/globals';
import { readsParagraphs, sourceOf } from '../classic-block/held';
import { serialize, wasParsedAsClassic } from '../classic-block/library';
import { declarations } from '../gate/declarations';
import { Converter } from './converter';

const NOTICE = 'verbatim-convert';
const MAX_NAMED = 5;

const keptIn = (blocks: Block[]): Block[] =>
	blocks.flatMap((block) => (block.name === CUSTOM_HTML ? block : keptIn(block.innerBlocks)));

const isInPost = ({ clientId }: Block): boolean => Boolean(blockWithId(clientId));

/** A paragraph is kept for what is in it. */
function nameOf(block: Block): string {
	const tags = serialize(block).match(/<[a-z][\w-]*/gi) ?? [];
	return `${(tags.find((tag) => /iframe|script|object|embed|video|audio/i.test(tag)) ?? tags[0] ?? '<p').toLowerCase()}>`;
}

/** Each press of the notice's button goes to the next one. */
function tellOfKept(blocks: Block[]): void {
	const editor = findBlockEditor();
	const kept = keptIn(blocks).filter(isInPost);
	editor?.removeNotice(NOTICE);
	if (!kept.length) {
		return;
	}
	const names = [...new Set(kept.map(nameOf))].slice(0, MAX_NAMED).join(', ');
	/* translators: 1: a number, 2: a list of HTML tags */
	const text = _n(
		'%1$d part fits no block, and was kept as Custom HTML: %2$s.',
		'%1$d parts fit no block, and were kept as Custom HTML: %2$s.',
		kept.length,
	);
	let presses = 0;
	const onClick = () => editor?.selectBlock(kept[presses++ % kept.length]?.clientId ?? '');
	const label = _n('Show it', 'Show the next', kept.length);
	editor?.showNotice(NOTICE, sprintf(text, kept.length, names), { label, onClick }, true);
	const stop = editor?.watch(() => {
		if (!kept.some(isInPost)) {
			stop?.();
			editor.removeNotice(NOTICE);
		}
	});
}

function convert(classic: Block): Block[] {
	const { attributes } = classic;
	const config = pageConfig();
	const source = withLineFeeds(sourceOf(attributes));
	if (!config.convert) {
		return stockBlocks().rawHandler({ HTML: autop(source) });
	}
	const grammar = { ...grammarOf(config), autop: readsParagraphs(attributes) };
	const blocks = new Converter(
		grammar,
		new Set([config.code_shortcodes].flat().map(String)),
	).convert(source);
	// By then the caller has put them in, if it is going to.
	setTimeout(() => tellOfKept(blocks));
	return blocks;
}

export const rawHandler: BlockLibrary['rawHandler'] = (options) => {
	const { HTML = '' } = options;
	const classic = blocksOfTypes([CLASSIC]).find((block) =>
		[sourceOf(block.attributes), serialize(block)].includes(HTML || '\0'),
	);
	if (!classic) {
		// A block that is not in the store holds its source too, where stock's would have had `autop`.
		return stockBlocks().rawHandler(
			wasParsedAsClassic(HTML) ? { ...options, HTML: autop(HTML) } : options,
		);
	}
	try {
		const blocks = convert(classic);
		declarations.accept(sourceOf(classic.attributes));
		declarations.doubt(serialize(blocks));
		return blocks;
	} catch (error) {
		/* translators: %s: an error message */
		const text = __(
			'This Classic block could not be converted, and is as it was. You can go on editing it. The cause: %s',
		);
		findBlockEditor()?.warn(NOTICE, sprintf(text, String(error)));
		return [classic];
	}
};
