import { escapeText } from '../../core/html/entities';
import { create } from '../create';
import { __ } from '../i18n';
import { addPageStyle } from '../page-style';
import type { Preview } from './types';

// The class is doubled to outrank the resets of TinyMCE's skins. Heights are fixed, so that the
// buttons stay where they are.
const STYLE =
	'.verbatim-preview.verbatim-preview>[role=group]{box-sizing:border-box;height:6.8em;margin-block:4px;padding:8px;border-inline-start:4px solid #8c8f94;background:#8882;cursor:default;overflow:auto;line-height:1.4;white-space:pre-wrap;overflow-wrap:anywhere}' +
	'.verbatim-preview.verbatim-preview>[role=group]:focus{outline:2px solid #2271b1;outline-offset:-2px}' +
	'.verbatim-preview.verbatim-preview>[role=group]:has(iframe){height:16em;overflow:hidden}' +
	'.verbatim-preview.verbatim-preview iframe{width:100%;height:100%;border:0;background:#fff}' +
	'.verbatim-preview.verbatim-preview>p{min-height:2.8em;margin:0;line-height:1.4;white-space:normal}' +
	'.verbatim-preview.verbatim-preview [role=alert]{color:#b32d2e;background:#fcf0f1;font-weight:600;white-space:normal}';

/** The markup of a dialog's preview, for `showPreview` to fill. */
export function previewHtml(id: string): string {
	addPageStyle(STYLE);
	return (
		`<div id="${id}" class="verbatim-preview"><span id="${id}-label">${escapeText(__('Preview'))}</span>` +
		`<div role="group" aria-labelledby="${id}-label" aria-describedby="${id}-status" dir="auto" tabindex="0" data-alloy-tabstop="true"></div>` +
		`<p id="${id}-status"><span></span><span role="alert"></span></p></div>`
	);
}

/** Only a refusal goes into the live region: a count read out at every key would drown the typing. */
export function showPreview(panel: Element | null, { text, page, status, isValid }: Preview): void {
	const parts = {
		'[role=group]': text,
		'p>:first-child': isValid ? status : '',
		'[role=alert]': isValid ? '' : status,
	};
	for (const [selector, content] of Object.entries(parts)) {
		const part = panel?.querySelector(selector);
		if (part && part.textContent !== content) {
			part.textContent = content;
		}
	}
	if (page) {
		const frame = create('iframe', { title: __('Preview'), tabIndex: -1 });
		frame.setAttribute('sandbox', '');
		frame.srcdoc = page;
		panel?.querySelector('[role=group]')?.replaceChildren(frame);
	}
}
