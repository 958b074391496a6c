/** The block editor's saves: each carries the declaration, and its answer the gate's report. */

import { postTextIn, type BlockEditor } from '../../../host/wordpress/block-editor';
import { filterRequests } from '../../../host/wordpress/block-hooks';
import { acceptPost } from './blocks';
import { addHiddenField, DECLARATION, declarations, MARK } from './declarations';
import { clearReport, showReport } from './report';

/** Asks php/Source/StoredBytes.php to keep the line ends and links that the post has. */
const KEEP_BYTES = 'verbatim_keep_bytes';

/** Tells php/EditorSave.php that our editor ran, even if a plugin rebuilds the request's body. */
const MARK_HEADER = 'X-Verbatim-Editor';

type Saved = { content?: { raw?: unknown } } | null;

/** The editor can restore a revision or an autosave that it has fetched. */
async function noteRevisions(answer: unknown): Promise<unknown> {
	const body: unknown =
		answer instanceof Response
			? await answer
					.clone()
					.json()
					.catch(() => null)
			: answer;
	for (const revision of [body].flat() as Saved[]) {
		declarations.noteStored(String(revision?.content?.raw));
	}
	return answer;
}

/** Save, autosave and preview all end in one kind of request. */
export function declareInRequests(editor: BlockEditor): void {
	document.querySelectorAll('.metabox-base-form').forEach((form) => addHiddenField(form, MARK));
	filterRequests(async (request, send) => {
		const { path = '', data, headers } = request;
		const content = postTextIn(request, editor);
		if (!data && /\/\d+\/(?:revisions|autosaves)\b/.test(path)) {
			return noteRevisions(await send(request));
		}
		if (content === undefined) {
			return send(request);
		}
		acceptPost(editor);
		if (!editor.isSaving()) {
			// A plugin is saving a text of its own.
			declarations.accept(content, () => [editor.text()]);
		}
		const saved = await send({
			...request,
			headers: { ...headers, [MARK_HEADER]: '1' },
			data: { ...data, [KEEP_BYTES]: true, [DECLARATION]: declarations.forText(content) },
		});
		const wasRepaired = showReport(saved);
		const stored = (saved as Saved)?.content?.raw;
		if (path.includes('/autosaves')) {
			return saved;
		}
		if (!wasRepaired) {
			clearReport(editor);
		} else if (typeof stored === 'string' && editor.post().content === content) {
			// Else the blocks would go on holding what the gate has taken out.
			editor.respell({ content: stored, blocks: undefined });
		}
		return saved;
	});
}
