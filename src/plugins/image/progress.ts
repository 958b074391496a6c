import { __ } from '../../host';
import { announce } from '../../host/announce';
import { create } from '../../host/create';

const LOOK =
	'position:fixed;z-index:1000001;bottom:40px;left:50%;translate:-50%;display:flex;gap:12px;align-items:center;' +
	'padding:8px 16px;border-radius:4px;background:#1d2327;color:#fff;font:14px/1.4 system-ui,sans-serif';

/** A bar on the page, since an upload outlives a tab and a dialog. */
export function createProgress(onCancel: () => void) {
	const label = create('span', {});
	const bar = create('progress', { ariaLabel: __('Upload') });
	const cancel = create(
		'button',
		{ type: 'button', className: 'button', onclick: onCancel },
		__('Cancel'),
	);
	const box = create('div', { className: 'verbatim-upload' }, label, bar, cancel);
	box.style.cssText = LOOK;
	// The caret stays where it is.
	box.onmousedown = (event) => event.preventDefault();
	return {
		say(text: string): void {
			label.textContent = text;
			document.body.append(box);
			announce(text);
		},
		/** At either end the wait is for the server, and of no known length. */
		advance: (fraction: number): void =>
			fraction % 1 ? void (bar.value = fraction) : bar.removeAttribute('value'),
		hide: (): void => box.remove(),
	};
}
