/** What the functions that run in a page use, beyond what the plugin's sources declare. */
import type Typograf from 'typograf';
import '../src/host/wordpress/globals';
import '../src/host/wordpress/tabs';
import type * as measured from './lib/measured';

interface Selectors {
	'core/block-editor': {
		getBlockCount: () => number;
		getBlocksByName: (name: string) => string[];
	};
	'core/edit-post': { isSavingMetaBoxes: () => boolean };
	'core/editor': { getCurrentPostId: () => number };
}

interface Actions {
	core: { receiveEntityRecords: (kind: string, name: string, record: object) => void };
	'core/block-editor': {
		selectBlock: (clientId: string) => void;
		resetBlocks: (blocks: object[]) => void;
	};
	'core/editor': { editPost: (edits: object) => void; savePost: () => Promise<void> };
}

declare module '../src/host/wordpress/globals' {
	interface WordPressGlobal {
		apiFetch: <Answer>(request: { path: string }) => Promise<Answer>;
		autosave: Record<'server' | 'local', { suspend: () => void }>;
		data: {
			select: <Store extends keyof Selectors>(store: Store) => Selectors[Store];
			dispatch: <Store extends keyof Actions>(store: Store) => Actions[Store];
		};
	}
}

declare global {
	interface Window {
		measured: typeof measured;
		Typograf: typeof Typograf;
		/** Sent once, so that sending it is no part of the time. */
		pastedHtml: string;
	}
}
