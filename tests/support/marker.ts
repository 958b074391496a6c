import type { Page } from '@playwright/test';
import { EditorDriver } from './editor';

export const TYPED = '[no-richedit] one two three ';

/** Types `TYPED` at full speed, but for one pause in which the editors' timers can move the caret. */
export async function typeMarkerAndWords(page: Page) {
	await page.keyboard.type('[no-richedit] one ');
	await new EditorDriver(page).awaitTimers(300);
	await page.keyboard.type('two three ');
}
