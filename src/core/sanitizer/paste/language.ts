import { select } from '../dom';
import type { PastePolicy } from './options';
import { selectUnspared } from './spared';

/** Word processors mark the language of the keyboard or the spell checker, whatever the words are in. */
const FROM_OFFICE = '[class^="Mso"],[style*="mso-"],.TextRun,meta[content*="Office"]';

const primary = (tag: string | null | undefined): string =>
	tag?.split(/[-_]/, 1)[0]?.toLowerCase() ?? '';

export const isFromOffice = (root: Element): boolean => Boolean(root.querySelector(FROM_OFFICE));

export function dropLanguages(root: Element): void {
	select(root, '[lang]').forEach((element) => element.removeAttribute('lang'));
}

/** Keeps `lang` only where it differs from that of the text around. */
export function dropRepeatedLanguages(root: Element, policy: PastePolicy): void {
	for (const element of selectUnspared(root, '[lang]', policy)) {
		const outer = element.parentElement?.closest('[lang]');
		const around = outer && outer !== root ? outer.getAttribute('lang') : policy.lang;
		if (primary(element.getAttribute('lang')) === primary(around)) {
			element.removeAttribute('lang');
		}
	}
}
