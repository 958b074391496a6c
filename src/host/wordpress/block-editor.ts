/** The few things we ask of the block editor's stores. */
import type { Editor } from 'tinymce';

interface Stores {
	subscribe: (listener: () => void) => void;
	select: (store: string) => Selectors | undefined;
	dispatch: (store: string) => Actions;
}

interface Selectors {
	getEditorSettings: () => Record<string, unknown>;
	getEditedPostContent: () => string;
	getCurrentPostType: () => string | null;
	getCurrentPostId: () => number | null;
	getEditedEntityRecord: (...key: unknown[]) => { content?: unknown; blocks?: unknown[] } | false;
}

interface Actions {
	updateEditorSettings: (settings: object) => void;
	editPost: (edits: object) => void;
	createInfoNotice: (text: string, options: object) => void;
	removeNotice: (id: string) => void;
}

declare module './globals' {
	interface WordPressGlobal {
		data?: Stores;
		blocks?: { serialize: (blocks: unknown[]) => string };
	}
}

type NoticeAction = { label: string } & ({ onClick: () => void } | { url: string });

interface BlockEditor {
	settings: Record<string, unknown>;
	/** The start of the post, once it is loaded. Serializing every block would slow typing. */
	opening: () => string | undefined;
	allowVisual: (isAllowed: boolean) => void;
	changeContent: (change: (source: string) => string) => void;
	showNotice: (id: string, text: string, action: NoticeAction) => void;
	removeNotice: (id: string) => void;
}

/** A paragraph or two may stand empty before the first words. */
const OPENING_BLOCKS = 3;

/** Calls back whenever the state of the page's block editor, if it has one, may have changed. */
export function watchBlockEditor(onChange: (editor: BlockEditor) => void): void {
	const { data, blocks: library } = window.wp ?? {};
	const post = data?.select('core/editor');
	if (!data || !library || !post) {
		return;
	}
	const actions = data.dispatch('core/editor');
	const notices = data.dispatch('core/notices');
	let serialized: { blocks?: unknown[]; text: string } = { text: '' };

	const calls: Omit<BlockEditor, 'settings'> = {
		opening() {
			const key = ['postType', post.getCurrentPostType(), post.getCurrentPostId()];
			const record = key.every(Boolean) && data.select('core')?.getEditedEntityRecord(...key);
			// `content` is a function from an edit of a block until the next save.
			const { content, blocks } = record || {};
			if (typeof content !== 'function' || !blocks) {
				return typeof content === 'string' ? content : undefined;
			}
			if (blocks !== serialized.blocks) {
				serialized = { blocks, text: library.serialize(blocks.slice(0, OPENING_BLOCKS)) };
			}
			return serialized.text;
		},
		allowVisual: (richEditingEnabled) => actions.updateEditorSettings({ richEditingEnabled }),
		changeContent: (change) =>
			actions.editPost({
				content: change(post.getEditedPostContent()),
				blocks: undefined,
				selection: undefined,
			}),
		showNotice: (id, text, action) =>
			notices.createInfoNotice(text, { id, isDismissible: false, actions: [action] }),
		removeNotice: (id) => notices.removeNotice(id),
	};
	const notify = () => onChange({ ...calls, settings: post.getEditorSettings() });
	data.subscribe(notify);
	notify();
}

/** A Classic block holds a part of a post, not the whole. */
export const isClassicBlock = (editor: Editor): boolean =>
	Boolean(window.wp?.blocks) && editor.id.startsWith('editor-');
