import type { TinyMCE } from 'tinymce';
import type { Config } from '../types';

/** Add to this by declaration merging, beside the code that needs more of `window.wp`. */
export interface WordPressGlobal {
	i18n?: {
		__: (text: string, domain: string) => string;
		_n: (single: string, plural: string, count: number, domain: string) => string;
	};
}

interface JQueryTarget {
	on: <T>(events: string, handler: (event: unknown, data: T) => void) => void;
	off: <T>(events: string, handler?: (event: unknown, data: T) => void) => void;
}

declare global {
	interface Window {
		tinymce?: TinyMCE;
		wp?: WordPressGlobal;
		jQuery?: (target: Node) => JQueryTarget;
		/** Printed by the PHP loader. The empty id holds the config of editors it did not see. */
		verbatimEditorConfig?: Record<string, Config | undefined>;
	}
}

/** What PHP configured for an editor; empty outside WordPress. */
export function pageConfig(editorId = ''): Config {
	const all = window.verbatimEditorConfig ?? {};
	const id = Object.keys(all).includes(editorId) ? editorId : '';
	return all[id] ?? {};
}

/** Whether a plugin, such as `verbatim_tt`, is switched on for an editor of a WordPress page. */
export function isEnabled(plugin: string, editorId = ''): boolean {
	const { plugins } = pageConfig(editorId);
	return Array.isArray(plugins) && plugins.includes(plugin);
}
