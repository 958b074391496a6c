import { withLineFeeds } from '../../../core/line-ends';
import { hasBareBlocks } from '../../../core/source/paragraph-tags';
import type { Host } from '../../../host';
import { grammarOf } from '../../../host/dialect';
import { lendAutop } from '../../../host/patches/autop';
import type { ContentStep } from '../../../host/content';
import { blocksAround, clientIdOf } from '../../../host/wordpress/classic-blocks';
import { stretches, type Stretch } from './stretches';

/** What the block editor gave, what stands behind it, and whether it is read with paragraphs. */
interface Opened extends Stretch {
	html: string;
}

function open({ editor, config }: Host, html: string): Opened | undefined {
	const clientId = clientIdOf(editor);
	const blocks = blocksAround(clientId) ?? [];
	const at = blocks.findIndex((block) => block.clientId === clientId);
	const held = blocks[at]?.attributes.content ?? '';
	if (at < 0 || withLineFeeds(held) !== withLineFeeds(html)) {
		return undefined;
	}
	const known = stretches.behind(blocks)[at];
	const source = known?.source ?? html;
	const isWholePost = blocks.length === 1 && Boolean(known ?? !html);
	const needsParagraphs =
		isWholePost ||
		Boolean(known && (known.needsParagraphs || hasBareBlocks(source, grammarOf(config))));
	return { html: held, source, needsParagraphs };
}

/** Makes a step work on the source behind a Classic block, while the block editor sees HTML. */
export function inClassicBlock(host: Host, step: Required<ContentStep>): ContentStep {
	const { editor } = host;
	let opened: Opened | undefined;

	function answer(): string | undefined {
		const source = step.save({ hasEvents: true, isForPage: false });
		if (!opened || source === undefined || (editor.isHidden() && !editor.inline)) {
			return source;
		}
		const { needsParagraphs, html } = opened;
		return source === opened.source ? html : stretches.add({ source, needsParagraphs });
	}

	return {
		...step,
		load(text, isFromField) {
			let given: Opened | undefined;
			try {
				given = open(host, text);
			} catch {
				// It is past a limit, which the step will find too, and say.
			}
			if (!given) {
				return step.load(text, isFromField);
			}
			opened = given;
			lendAutop(editor, given.needsParagraphs);
			return step.load(given.source, true);
		},
		save: (request) => (request.isForPage ? step.save(request) : answer()),
		read: (serialize) => (opened ? answer() : step.read(serialize)),
	};
}
