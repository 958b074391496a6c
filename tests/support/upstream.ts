import { expect, type Page } from '@playwright/test';
import { visitUpstream } from '../../scripts/lib/upstream';
import { test as base } from './base';
import { EditorDriver } from './editor';
import { PLUGINS } from './installs';

export { expect };

export const VERSIONS = [6, 7, 8];

const ALL_PLUGINS = PLUGINS.join(' ');

/** As JSON, but with functions and patterns. */
function asScript(value) {
	if (typeof value === 'function' || value instanceof RegExp) {
		return String(value);
	}
	if (Array.isArray(value)) {
		return `[${value.map(asScript)}]`;
	}
	return value && typeof value === 'object'
		? `{${Object.entries(value).map(([key, one]) => `${JSON.stringify(key)}:${asScript(one)}`)}}`
		: JSON.stringify(value);
}

/**
 * Opens a plain page with upstream TinyMCE and the bundle. `element` is the one that holds the
 * source. Other options go to `tinymce.init`, and their functions run in the page.
 */
export async function openUpstream(
	page: Page,
	source = '',
	{ version = 6, element = 'textarea', ...options } = {},
) {
	await visitUpstream(page, version, element);
	const init = {
		selector: '#content',
		license_key: 'gpl',
		promotion: false,
		height: 600,
		plugins: `lists link ${ALL_PLUGINS}`,
		toolbar: `undo redo bold italic bullist link ${ALL_PLUGINS}`,
		...options,
	};
	await page.evaluate((text) => {
		const target = document.getElementById('content');
		target['value' in target ? 'value' : 'innerHTML'] = text;
	}, source);
	await page.evaluate(`tinymce.init(${asScript(init)}).then(() => {})`);
	return new EditorDriver(page).ready();
}

export const test = base.extend({
	open: ({ page }, use) => use((source, options) => openUpstream(page, source, options)),
});
