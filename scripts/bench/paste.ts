/**
 * Times the whole clean of a paste against DOMPurify alone. Given a folder of clipboard captures,
 * it also pastes each into WordPress and counts those that arrive whole.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { addMeasuredCode, rounded, type TopicOptions } from '../lib/benchmark';
import { logIn } from '../lib/classic-editor';
import { root } from '../lib/install';
import { installPlugin, startWordPress } from '../lib/wordpress';

const SIZES_KB = [50, 500, 5000];

const fixture = (name: string) =>
	readFileSync(join(root, 'fixtures/paste', `${name}.html`), 'utf8');

function documents() {
	const words = 'The ferry leaves at noon and calls at every island on the way north. ';
	return {
		Word: fixture('word-report') + fixture('word-lists').split(/<!--\w+Fragment-->/)[1],
		'Google Docs': fixture('google-docs'),
		'web page': fixture('web-page'),
		'clean HTML': `<h2>Ferries</h2><p>${words}<strong>${words}</strong><a href="/a">Times</a></p><ul><li>${words}</li></ul>`,
	};
}

/** The least CPU time of each, from interleaved runs. Unlike the clock, it ignores other processes. */
async function race(page: Page, html: string, runs: number) {
	const session = await page.context().newCDPSession(page);
	await session.send('Performance.enable');
	const cpuMs = async () => {
		const { metrics } = await session.send('Performance.getMetrics');
		return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000;
	};
	const time = async (clean: () => void) => {
		const start = await cpuMs();
		await page.evaluate(clean);
		return (await cpuMs()) - start;
	};
	await page.evaluate((input) => void (window.pastedHtml = input), html);
	let [floor, whole] = [Infinity, Infinity];
	for (let run = 0; run < runs; run++) {
		floor = Math.min(
			floor,
			await time(() => void window.measured.DOMPurify.sanitize(window.pastedHtml)),
		);
		whole = Math.min(whole, await time(() => void window.measured.cleanPaste(window.pastedHtml)));
	}
	await session.detach();
	return { floor, whole };
}

async function reportSpeed(page: Page) {
	const rows = [];
	for (const [source, unit] of Object.entries(documents())) {
		for (const size of SIZES_KB) {
			const html = unit.repeat(Math.ceil((size * 1024) / unit.length));
			const { floor, whole } = await race(page, html, size > 1000 ? 3 : 9);
			rows.push({
				source,
				KB: size,
				'DOMPurify ms': Math.round(floor),
				'clean ms': Math.round(whole),
				ratio: rounded(whole / floor, 2),
				'clean ms per MB': Math.round((whole * 1024) / size),
			});
		}
	}
	console.table(rows);
}

/** Runs in the page. Says what is wrong with a pasted capture, by a reading of its own. */
function faultsOf(capture: string) {
	const read = (html: string) => new window.DOMParser().parseFromString(html, 'text/html').body;
	const drop = (body: Element, selector: string) =>
		body.querySelectorAll(selector).forEach((node) => node.remove());
	const wordsOf = (body: Element) => {
		body
			.querySelectorAll('p,div,li,ul,ol,td,th,br,h1,h2,h3,h4,h5,h6,pre,blockquote')
			.forEach((block) => {
				block.before(' ');
				block.after(' ');
			});
		return body.textContent.match(/\S+/g)?.join(' ');
	};

	const editor = window.tinymce!.activeEditor!;
	editor.setContent('');
	editor.focus();
	const clipboardData = new window.DataTransfer();
	clipboardData.setData('text/html', capture);
	const init = { clipboardData, bubbles: true, cancelable: true };
	editor.getBody().dispatchEvent(new window.ClipboardEvent('paste', init));

	const [before, after] = [read(capture), read(editor.getContent())];
	drop(before, 'style,[style*="mso-list:Ignore"],[style*="display:none"]');
	const items = before.querySelectorAll('li,p[style*="mso-list:"]').length;
	const isStyled = (node: Element) =>
		node.matches('span,font,[class]:not(figure[class=wp-block-table])') ||
		!/^(?:text-align: \w+;)?$/.test(node.getAttribute('style') ?? '');
	return [
		after.querySelectorAll('li').length !== items && 'list items',
		[...after.querySelectorAll('*')].some(isStyled) && 'styling',
		wordsOf(after) !== wordsOf(before) && 'words',
	].filter(Boolean);
}

async function reportCaptures(page: Page, folder: string) {
	const site = await startWordPress();
	try {
		await installPlugin(site);
		await logIn(page, site);
		await page.goto(`${site.url}/wp-admin/post-new.php`);
		await page.waitForFunction(() => window.tinymce?.activeEditor?.initialized);

		const files = readdirSync(folder).filter((file) => file.endsWith('.html'));
		let whole = 0;
		for (const file of files) {
			const faults = await page.evaluate(faultsOf, readFileSync(join(folder, file), 'utf8'));
			if (faults.length) {
				console.log(`${file}: ${faults.join(', ')}`);
			} else {
				whole++;
			}
		}
		console.log(
			`${whole} of ${files.length} captures arrive with every word and list item and no leftover styling.`,
		);
	} finally {
		site.stop();
	}
}

export default async function ({ browser, corpus }: TopicOptions) {
	const page = await browser.newPage();
	await addMeasuredCode(page);
	await reportSpeed(page);
	if (corpus) {
		await reportCaptures(page, corpus);
	}
	await page.close();
}
