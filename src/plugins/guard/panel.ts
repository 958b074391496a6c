import { __ } from '../../host';
import { create } from '../../host/create';
import { addPageStyle } from '../../host/page-style';
import { unlockLabel, whyLocked } from './wording';

const STYLE = `.verbatim-guard{margin-block-end:8px}
.verbatim-guard p{display:flex;flex-wrap:wrap;gap:8px;align-items:center;justify-content:space-between}
.verbatim-guard textarea{box-sizing:border-box;width:100%;font-family:monospace}`;

export interface Panel {
	element: HTMLElement;
	textarea: HTMLTextAreaElement;
	button: HTMLButtonElement;
}

/** Stands in for the Text tab where there is none: the reason, an Unlock button and the source. */
export function createPanel(): Panel {
	addPageStyle(STYLE);
	const button = create('button', { type: 'button' }, unlockLabel());
	const textarea = create('textarea', { rows: 12, spellcheck: false, ariaLabel: __('Source') });
	const line = create('p', {}, whyLocked(), button);
	const element = create('div', { className: 'verbatim-guard' }, line, textarea);
	return { element, textarea, button };
}
