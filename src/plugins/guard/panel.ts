import { __ } from '../../host';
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
	const create = <Name extends keyof HTMLElementTagNameMap>(name: Name, properties: object = {}) =>
		Object.assign(document.createElement(name), properties) as HTMLElementTagNameMap[Name];

	const element = create('div', { className: 'verbatim-guard' });
	const line = create('p');
	const button = create('button', { type: 'button', textContent: unlockLabel() });
	const textarea = create('textarea', { rows: 12, spellcheck: false, ariaLabel: __('Source') });
	line.append(whyLocked(), button);
	element.append(line, textarea);
	return { element, textarea, button };
}
