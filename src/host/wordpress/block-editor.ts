/** The few things we ask of the block editor's stores. */

import type { RestRequest } from './block-hooks';
import type { Block } from './block-library';
import { serialize } from './classic-blocks';

interface Stores {
	subscribe: (listener: () => void) => () => void;
	select: <Selectors>(store: string) => Selectors | undefined;
	dispatch: (store: string) => Actions;
}

interface PostSelectors {
	getEditorSettings: () => Record<string, unknown>;
	getEditorMode?: () => string;
	getEditedPostContent: () => string;
	getCurrentPost: () => EditedPost;
	isSavingPost: () => boolean;
	getCurrentPostType: () => string | null;
	getCurrentPostId: () => number | null;
}

interface RecordSelectors {
	getEditedEntityRecord: (...key: unknown[]) => EditedPost | false;
}

interface Actions {
	updateEditorSettings: (settings: object) => void;
	editPost: (edits: object, options?: object) => void;
	createInfoNotice: (text: string, options: object) => void;
	createWarningNotice: (text: string, options: object) => void;
	removeNotice: (id: string) => void;
	selectBlock: (clientId: string) => void;
	updateBlockAttributes: (clientId: string, attributes: object) => void;
}

declare module './globals' {
	interface WordPressGlobal {
		data?: Stores;
	}
}

declare global {
	interface Window {
		/** Set where several users can edit a post at once. */
		_wpCollaborationEnabled?: boolean;
	}
}

/** With `blocks`, which the first edit of one brings, those are the post and `content` is stale. */
export interface EditedPost {
	type?: string;
	content?: unknown;
	blocks?: Block[];
}

interface NoticeAction {
	label: string;
	onClick: () => void;
}

export interface BlockEditor {
	settings: () => Record<string, unknown>;
	postId: () => number | null;
	post: () => EditedPost;
	/** The post's text as the server last gave it. */
	stored: () => unknown;
	isSaving: () => boolean;
	/** What a save would send. */
	text: () => string;
	showsCode: () => boolean;
	/** The start of the post, once it is loaded. Serializing every block would slow typing. */
	opening: () => string | undefined;
	allowVisual: (isAllowed: boolean) => void;
	changeContent: (change: (source: string) => string) => void;
	/** Gives the same post another spelling, which is no step of undo. */
	respell: (edits: EditedPost) => void;
	showNotice: (id: string, text: string, action: NoticeAction, isDismissible?: boolean) => void;
	selectBlock: (clientId: string) => void;
	updateBlock: (clientId: string, attributes: object) => void;
	warn: (id: string, text: string) => void;
	removeNotice: (id: string) => void;
	/** Calls back now, and whenever its state may have changed. Gives the function that ends that. */
	watch: (onChange: () => void) => () => void;
}

/** The text of the open post, if a request is a save, an autosave or a preview of it. */
export function postTextIn(
	{ path = '', data }: RestRequest,
	editor: BlockEditor,
): string | undefined {
	const [, id] = /\/(\d+)(?:\/autosaves)?(?:\?|$)/.exec(path) ?? [];
	const text = data?.content;
	return typeof text === 'string' && Number(id) === Number(editor.postId()) ? text : undefined;
}

/** A paragraph or two may stand empty before the first words. */
const OPENING_BLOCKS = 3;

/** The page's block editor, if it has one. */
export function findBlockEditor(): BlockEditor | undefined {
	const { data, blocks: library } = window.wp ?? {};
	const store = data?.select<PostSelectors>('core/editor');
	if (!data || !library || !store) {
		return undefined;
	}
	const actions = data.dispatch('core/editor');
	const notices = data.dispatch('core/notices');
	let serialized: { blocks?: Block[]; text: string } = { text: '' };

	const post = (): EditedPost => {
		const key = ['postType', store.getCurrentPostType(), store.getCurrentPostId()];
		const records = key.every(Boolean) ? data.select<RecordSelectors>('core') : undefined;
		return records?.getEditedEntityRecord(...key) || {};
	};

	return {
		post,
		settings: store.getEditorSettings,
		postId: store.getCurrentPostId,
		stored: () => store.getCurrentPost().content,
		isSaving: store.isSavingPost,
		text: store.getEditedPostContent,
		showsCode() {
			const modes = store.getEditorMode ? store : data.select<PostSelectors>('core/edit-post');
			return modes?.getEditorMode?.() === 'text' || !store.getEditorSettings().richEditingEnabled;
		},
		opening() {
			// `content` is a function from an edit of a block until the next save.
			const { content, blocks } = post();
			if (typeof content !== 'function' || !blocks) {
				return typeof content === 'string' ? content : undefined;
			}
			if (blocks !== serialized.blocks) {
				serialized = { blocks, text: serialize(blocks.slice(0, OPENING_BLOCKS)) };
			}
			return serialized.text;
		},
		allowVisual: (richEditingEnabled) => actions.updateEditorSettings({ richEditingEnabled }),
		changeContent: (change) =>
			actions.editPost({
				content: change(store.getEditedPostContent()),
				blocks: undefined,
				selection: undefined,
			}),
		respell: (edits) => actions.editPost(edits, { undoIgnore: true }),
		showNotice: (id, text, action, isDismissible = false) =>
			notices.createInfoNotice(text, { id, isDismissible, actions: [action] }),
		selectBlock: (clientId) => data.dispatch('core/block-editor').selectBlock(clientId),
		updateBlock: (clientId, attributes) =>
			data.dispatch('core/block-editor').updateBlockAttributes(clientId, attributes),
		warn: (id, text) => notices.createWarningNotice(text, { id }),
		removeNotice: (id) => notices.removeNotice(id),
		watch(onChange) {
			const stop = data.subscribe(onChange);
			onChange();
			return stop;
		},
	};
}
