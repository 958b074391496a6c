/** The lock in a WordPress editor that has a Text tab: the Visual tab goes, and a line says why. */
import { __ } from '../../host';
import { announce } from '../../host/announce';
import { addPageStyle } from '../../host/page-style';
import { gateVisualTab } from '../../host/patches/visual-tab';
import { isEnabled, pageConfig } from '../../host/wordpress/globals';
import { addTextButton, replaceRange } from '../../host/wordpress/quicktags';
import { editorWrap, textTabOf } from '../../host/wordpress/tabs';
import { findMarker, isMarked, markerEnd, withMarker } from './marker';
import { lockLabel, unlockLabel, whyLocked } from './wording';

const PLUGIN = 'verbatim_guard';
const LOCKED = 'verbatim-locked';
/** PHP puts this class on a textarea that it printed with no Visual tab to bring back. */
const OPENED_LOCKED = 'verbatim-opened-locked';

function showLine(wrap: HTMLElement, text: string): void {
	const id = `${wrap.id}-verbatim-guard`;
	const old = document.getElementById(id);
	if ((old?.textContent ?? '') === text) {
		return;
	}
	old?.remove();
	if (text) {
		const line = document.createElement('div');
		line.id = id;
		line.className = 'verbatim-guard-line notice notice-info inline';
		line.appendChild(document.createElement('p')).textContent = text;
		wrap.before(line);
		announce(text);
	}
}

/** Brings the tab, the line and the button in step with the text. Says whether it is locked. */
export function refreshTextTab(editorId: string): boolean {
	const textarea = isEnabled(PLUGIN, editorId) && textTabOf(editorId);
	const wrap = editorWrap(editorId);
	if (!textarea || !wrap) {
		return false;
	}
	const isLocked = wrap.classList.contains('html-active') && isMarked(textarea.value);
	wrap.classList.toggle(LOCKED, isLocked);

	const needsSave = textarea.classList.contains(OPENED_LOCKED);
	const unlocked = needsSave ? __('Unlocked. Save the post to get the Visual tab back.') : '';
	showLine(wrap, isLocked ? whyLocked() : unlocked);

	const button = document.getElementById(`qt_${editorId}_${PLUGIN}`);
	if (button instanceof HTMLInputElement) {
		button.value = isLocked ? __('unlock') : __('lock');
		button.title = isLocked ? unlockLabel() : lockLabel();
	}
	return isLocked;
}

export function toggleMarker(textarea: HTMLTextAreaElement): void {
	const { length = 0, kept = withMarker('') } = findMarker(textarea.value) ?? {};
	replaceRange(textarea, 0, length, kept);
}

/** Lets the author type on in a textarea that has just taken the place of a visual editor. */
export function focusAfterMarker(textarea: HTMLTextAreaElement): void {
	textarea.selectionStart = textarea.selectionEnd = markerEnd(textarea.value);
	textarea.focus();
}

export function guardTextTabs(): void {
	addPageStyle(`.${LOCKED} .switch-tmce{display:none}`);
	addTextButton({
		id: PLUGIN,
		plugin: PLUGIN,
		label: __('lock'),
		title: lockLabel(),
		onClick: toggleMarker,
		onRender: ({ id }, button) =>
			pageConfig(id).guard_button ? refreshTextTab(id) : button.remove(),
	});
	const refreshTarget = ({ target }: Event) =>
		target instanceof HTMLTextAreaElement && refreshTextTab(target.id);
	document.addEventListener('input', refreshTarget);
	document.addEventListener('change', refreshTarget);
	// WordPress's editor.js may be printed after us.
	document.addEventListener('DOMContentLoaded', () => {
		gateVisualTab((editorId) => !refreshTextTab(editorId));
		document.querySelectorAll('.wp-editor-area').forEach(({ id }) => refreshTextTab(id));
	});
}
