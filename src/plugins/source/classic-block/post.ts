/** Puts the source of classic stretches wherever the block editor's own text would leave it. */

import { grammarOf } from '../../../host/dialect';
import { findBlockEditor, type BlockEditor } from '../../../host/wordpress/block-editor';
import { filterRequests } from '../../../host/wordpress/block-hooks';
import { stockTextOf, type Block } from '../../../host/wordpress/classic-blocks';
import { pageConfig } from '../../../host/wordpress/globals';
import { reportRewrite } from '../faults';
import { acceptPost, declareInBlocks } from '../gate/blocks';
import { DECLARATION, declarations } from '../gate/declarations';
import { clearReport, showReport } from '../gate/report';
import { stretches } from './stretches';

/** Asks php/Source/StoredBytes.php to keep the line ends and links that the post has. */
const KEEP_BYTES = 'verbatim_keep_bytes';

/** The post's source. Gives nothing where we cannot vouch for it, and the block editor's text stands. */
function sourceOf(blocks: Block[]): string | undefined {
	try {
		return stretches.compose(blocks, grammarOf(pageConfig()));
	} catch (error) {
		reportRewrite(String(error));
		return undefined;
	}
}

function notePosts(editor: BlockEditor): void {
	let noted: string | undefined;
	editor.watch(() => {
		const { content, blocks } = editor.post();
		if (typeof content === 'string' && content !== noted && (!blocks || noted === undefined)) {
			// Undo can bring back a script that a save has since taken out of the stored post.
			declarations.accept(noted === undefined ? content : '');
			stretches.notePost((noted = content));
		}
	});
}

function showSourceInCodeEditor(editor: BlockEditor): void {
	let withoutStretches: Block[] | undefined;
	editor.watch(() => {
		const { blocks } = editor.post();
		if (blocks && blocks !== withoutStretches && editor.showsCode()) {
			const content = sourceOf(blocks);
			if (content === undefined) {
				withoutStretches = blocks;
			} else {
				acceptPost(editor);
				declarations.doubt(content);
				editor.respell({ content, blocks: undefined });
			}
		}
	});
}

/** Save, autosave and preview all end in one kind of request. */
function sendSource(editor: BlockEditor): void {
	/** The author may type on between the start of a save and its request. */
	let atStart: { blocks?: Block[] } | undefined;
	editor.watch(() => (atStart = editor.isSaving() ? (atStart ?? editor.post()) : undefined));

	filterRequests(async (request, send) => {
		const { path = '', data } = request;
		const text = data?.content;
		const [, id] = /\/(\d+)(?:\/autosaves)?(?:\?|$)/.exec(path) ?? [];
		if (typeof text !== 'string' || Number(id) !== Number(editor.postId())) {
			return send(request);
		}
		// A text that another plugin has changed since is no longer that of any blocks.
		const blocks = [atStart?.blocks, editor.post().blocks].find(
			(candidate) => candidate && stockTextOf(candidate) === text,
		);
		const content = (blocks && sourceOf(blocks)) ?? text;
		acceptPost(editor);
		const ours = { content, [KEEP_BYTES]: true, [DECLARATION]: declarations.forText(content) };
		const saved = await send({ ...request, data: { ...data, ...ours } });
		const isAutosave = path.includes('/autosaves');
		const wasRepaired = showReport(saved);
		if (!wasRepaired && !isAutosave) {
			clearReport(editor);
		}
		const stored = (saved as { content?: { raw?: unknown } } | null)?.content?.raw;
		if (typeof stored !== 'string' || editor.post().content !== text) {
			return saved;
		}
		if (isAutosave && stored === content) {
			// Else the autosave of a draft would leave it looking unsaved.
			editor.respell({ content });
		} else if (wasRepaired && !isAutosave) {
			// Else the blocks would go on holding what the gate has taken out.
			editor.respell({ content: stored, blocks: undefined });
		}
		return saved;
	});
}

export function keepSourceInBlockEditor(): void {
	const editor = findBlockEditor();
	if (editor) {
		declareInBlocks(editor);
		notePosts(editor);
		showSourceInCodeEditor(editor);
		sendSource(editor);
	}
}
