/** What the Text tab shows after a run. */
import type { Span } from '../../core/html/markup';
import type { Notice } from '../../host';
import { announce } from '../../host/announce';
import { placeNotices } from '../../host/notice-place';
import { HIGHLIGHT_COLOR, HIGHLIGHT_MS } from './report';

/** Keeps an element on the page until the time is up, or the textarea changes or loses the focus. */
function showBriefly(element: Element, textarea: HTMLTextAreaElement, ms?: number): void {
	const remove = () => element.remove();
	['input', 'blur'].forEach((name) => textarea.addEventListener(name, remove, { once: true }));
	if (ms) {
		setTimeout(remove, ms);
	}
}

/** A textarea cannot tint its text, so a transparent copy of it lies on top for a moment. */
export function highlight(textarea: HTMLTextAreaElement, spans: Span[]): void {
	const { value, offsetLeft, offsetTop, clientLeft, clientTop, clientWidth, clientHeight } =
		textarea;
	const { font, padding, letterSpacing, tabSize, direction, textAlign } =
		getComputedStyle(textarea);
	const copy = document.createElement('div');
	copy.className = 'verbatim-typograf-highlight';
	copy.setAttribute('aria-hidden', 'true');
	copy.style.cssText =
		'position:absolute;box-sizing:border-box;overflow:hidden;white-space:pre-wrap;' +
		'overflow-wrap:break-word;color:transparent;pointer-events:none;' +
		`left:${offsetLeft + clientLeft}px;top:${offsetTop + clientTop}px;` +
		`width:${clientWidth}px;height:${clientHeight}px`;
	Object.assign(copy.style, { font, padding, letterSpacing, tabSize, direction, textAlign });
	let copied = 0;
	for (const { start, end } of spans) {
		const mark = document.createElement('span');
		mark.style.background = HIGHLIGHT_COLOR;
		mark.textContent = value.slice(start, end);
		copy.append(value.slice(copied, start), mark);
		copied = end;
	}
	copy.append(`${value.slice(copied)}\n`);
	// Before the toolbar, so that it scrolls under it.
	textarea.parentElement?.prepend(copy);
	const follow = () => (copy.scrollTop = textarea.scrollTop);
	follow();
	textarea.addEventListener('scroll', follow);
	setTimeout(() => textarea.removeEventListener('scroll', follow), HIGHLIGHT_MS);
	showBriefly(copy, textarea, HIGHLIGHT_MS);
}

/** The message stands where the Visual tab's does, and moves nothing. */
export function notify(textarea: HTMLTextAreaElement, { text, type, timeoutMs }: Notice): void {
	const notice = document.createElement('div');
	notice.className = `verbatim-typograf-notice notice notice-${type} inline`;
	notice.style.cssText =
		'position:fixed;top:0;left:0;margin:0;padding:6px 12px;' +
		'background:#fff;color:#1d2327;pointer-events:none';
	notice.textContent = text;
	document.querySelector('.verbatim-typograf-notice')?.remove();
	textarea.parentElement?.append(notice);
	placeNotices([notice], textarea);
	showBriefly(notice, textarea, timeoutMs);
	announce(text);
}
