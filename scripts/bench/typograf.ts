/** Our string function against typograf on its own, with its default rules, in Chromium. */
import { join } from 'node:path';
import { addMeasuredCode, rounded, type TopicOptions } from '../lib/benchmark';
import { root } from '../lib/install';

const ROUNDS = 9;
const SIZES_KB = [75, 150, 300, 600];

const PROSE = {
	'en-US':
		'He said "it\'s <em>fine</em> as it is" - and went on to the next item of a long list... ' +
		'Most sentences need little work, since they consist of ordinary words without any marks. ' +
		'See <a href="https://example.com/">the manual</a> for more about <code>--force</code>.',
	ru:
		'Он сказал "всё <em>хорошо</em> и так" - и перешёл к следующему пункту длинного списка... ' +
		'Большинство предложений почти не требует правки, потому что состоит из обычных слов. ' +
		'Читайте <a href="https://example.com/">руководство</a>, там описан <code>--force</code>.',
};

const SHAPES = {
	'blank lines': (text: string) => `${text}\n\n`,
	'<p> tags': (text: string) => `<p>${text}</p>\n`,
	'one paragraph': (text: string) => `${text} `,
};

const fill = (unit: string, kilobytes: number) =>
	unit.repeat(Math.ceil((kilobytes * 1024) / Buffer.byteLength(unit)));

/** Runs in the page. */
function measure([post, locale, rounds]: readonly [string, string, number]) {
	const runs = {
		bare: () => new window.Typograf({ locale }).execute(post),
		ours: () => window.measured.typograf(post, { locale }),
	};
	const best = { bare: Infinity, ours: Infinity };
	for (let round = 0; round < rounds; round++) {
		for (const name of ['bare', 'ours'] as const) {
			const start = performance.now();
			runs[name]();
			best[name] = Math.min(best[name], performance.now() - start);
		}
	}
	return best;
}

export default async function ({ browser }: TopicOptions) {
	const page = await browser.newPage();
	await page.addScriptTag({ path: join(root, 'node_modules/typograf/dist/typograf.js') });
	await addMeasuredCode(page);

	const rows = [];
	for (const [locale, text] of Object.entries(PROSE)) {
		for (const [shape, wrap] of Object.entries(SHAPES)) {
			for (const KB of shape === 'blank lines' ? SIZES_KB : [300]) {
				const post = fill(wrap(text), KB);
				const { bare, ours } = await page.evaluate(measure, [post, locale, ROUNDS] as const);
				rows.push({
					locale,
					shape,
					KB,
					'typograf ms': rounded(bare, 2),
					'ours ms': rounded(ours, 2),
					ratio: rounded(ours / bare, 2),
				});
			}
		}
	}
	console.log(`Fastest of ${ROUNDS} interleaved runs`);
	console.table(rows);
	await page.close();
}
