/** The block editor's saves: each carries the declaration, and its answer the gate's report. */

import type { BlockEditor } from '../../../host/wordpress/block-editor';
import { filterRequests } from '../../../host/wordpress/block-hooks';
import { acceptPost } from './blocks';
import { DECLARATION, declarations } from './declarations';
import { clearReport, showReport } from './report';

/** Asks php/Source/StoredBytes.php to keep the line ends and links that the post has. */
const KEEP_BYTES = 'verbatim_keep_bytes';

/** Save, autosave and preview all end in one kind of request. */
export function declareInRequests(editor: BlockEditor): void {
	filterRequests(async (request, send) => {
		const { path = '', data } = request;
		const content = data?.content;
		const [, id] = /\/(\d+)(?:\/autosaves)?(?:\?|$)/.exec(path) ?? [];
		if (typeof content !== 'string' || Number(id) !== Number(editor.postId())) {
			return send(request);
		}
		acceptPost(editor);
		const ours = { [KEEP_BYTES]: true, [DECLARATION]: declarations.forText(content) };
		const saved = await send({ ...request, data: { ...data, ...ours } });
		const wasRepaired = showReport(saved);
		const stored = (saved as { content?: { raw?: unknown } } | null)?.content?.raw;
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
