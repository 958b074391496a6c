import type { Span } from '../../core/html/markup';
import { findChanges, type Changes } from '../../core/typograf';
import { applyEdits, editedSpans, shiftOffset } from '../../core/typograf/edit';
import type { Notice } from '../../host';
import { announce } from '../../host/announce';
import { pageConfig } from '../../host/wordpress/globals';
import { replaceRange } from '../../host/wordpress/quicktags';
import { optionsFor } from './options';
import { HIGHLIGHT_COLOR, HIGHLIGHT_MS, report } from './report';

/** Keeps an element on the page until the time is up, or the textarea changes or loses the focus. */
function showBriefly(element: Element, textarea: HTMLTextAreaElement, ms?: number): void {
	const remove = () => element.remove();
	['input', 'blur'].forEach((name) => textarea.addEventListener(name, remove, { once: true }));
	if (ms) {
		setTimeout(remove, ms);
	}
}

/** A textarea cannot tint its text, so a transparent copy of it lies on top for a moment. */
function highlight(textarea: HTMLTextAreaElement, spans: Span[]): void {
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
	textarea.after(copy);
	const follow = () => (copy.scrollTop = textarea.scrollTop);
	follow();
	textarea.addEventListener('scroll', follow);
	setTimeout(() => textarea.removeEventListener('scroll', follow), HIGHLIGHT_MS);
	showBriefly(copy, textarea, HIGHLIGHT_MS);
}

function typeset(textarea: HTMLTextAreaElement): Changes {
	const { value, selectionStart: start, selectionEnd: end, selectionDirection } = textarea;
	const options = optionsFor(pageConfig(textarea.id), textarea);
	const changes = findChanges(value, options, start < end ? { start, end } : undefined);
	const { edits } = changes;
	const [first] = edits;
	textarea.focus({ preventScroll: true });
	if (first) {
		const { scrollX, scrollY } = window;
		const { scrollTop } = textarea;
		const lastEnd = edits.at(-1)?.end ?? first.end;
		const text = applyEdits(value.slice(0, lastEnd), edits).slice(first.start);
		replaceRange(textarea, first.start, lastEnd, text);
		textarea.setSelectionRange(
			shiftOffset(start, edits),
			shiftOffset(end, edits),
			selectionDirection,
		);
		textarea.scrollTop = scrollTop;
		window.scrollTo(scrollX, scrollY);
		highlight(textarea, editedSpans(edits));
	}
	return changes;
}

/** The message hangs under the toolbar, which stays in view, and moves nothing. */
function notify(textarea: HTMLTextAreaElement, { text, type, timeoutMs }: Notice): void {
	const toolbar = textarea.parentElement?.querySelector('.quicktags-toolbar');
	const notice = document.createElement('div');
	notice.className = `verbatim-typograf-notice notice notice-${type} inline`;
	notice.style.cssText =
		'position:absolute;z-index:1;top:100%;inset-inline-end:0;margin:8px;padding:8px 12px;' +
		'background:#fff;color:#1d2327;pointer-events:none';
	notice.textContent = text;
	toolbar?.querySelector('.verbatim-typograf-notice')?.remove();
	toolbar?.append(notice);
	showBriefly(notice, textarea, timeoutMs);
	announce(text);
}

export function typesetTextarea(textarea: HTMLTextAreaElement): void {
	if (!textarea.readOnly) {
		report(
			() => typeset(textarea),
			(notice) => notify(textarea, notice),
		);
	}
}

/** TinyMCE's `access+y`. Like TinyMCE, it goes by the key code, which Cyrillic layouts keep. */
export function runOnShortcut(this: HTMLTextAreaElement, event: KeyboardEvent): void {
	const isMac = navigator.userAgent.includes('Mac');
	const isAccess = event.altKey && event.ctrlKey === isMac && event.shiftKey !== isMac;
	if (isAccess && event.keyCode === 'Y'.charCodeAt(0)) {
		event.preventDefault();
		typesetTextarea(this);
	}
}
