/** Our string function against typograf on its own, with its default rules, in Chromium. */
import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { rollup } from 'rollup';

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
	'blank lines': (text) => `${text}\n\n`,
	'<p> tags': (text) => `<p>${text}</p>\n`,
	'one paragraph': (text) => `${text} `,
};

const fill = (unit, kilobytes) =>
	unit.repeat(Math.ceil((kilobytes * 1024) / Buffer.byteLength(unit)));

async function bundleApi() {
	const plugins = [nodeResolve(), typescript()];
	const build = await rollup({ input: 'src/core/typograf/api.ts', plugins });
	return (await build.generate({ format: 'iife', name: 'ours' })).output[0].code;
}

function measure([post, locale, rounds]) {
	const runs = {
		bare: () => new window.Typograf({ locale }).execute(post),
		ours: () => window.ours.typograf(post, { locale }),
	};
	const best = { bare: Infinity, ours: Infinity };
	for (let round = 0; round < rounds; round++) {
		for (const [name, run] of Object.entries(runs)) {
			const start = performance.now();
			run();
			best[name] = Math.min(best[name], performance.now() - start);
		}
	}
	return best;
}

export default async function ({ browser }) {
	const page = await browser.newPage();
	await page.addScriptTag({
		content: readFileSync('node_modules/typograf/dist/typograf.js', 'utf8'),
	});
	await page.addScriptTag({ content: await bundleApi() });

	const rows = [];
	for (const [locale, text] of Object.entries(PROSE)) {
		for (const [shape, wrap] of Object.entries(SHAPES)) {
			for (const KB of shape === 'blank lines' ? SIZES_KB : [300]) {
				const { bare, ours } = await page.evaluate(measure, [fill(wrap(text), KB), locale, ROUNDS]);
				const round = (value) => Number(value.toFixed(2));
				rows.push({
					locale,
					shape,
					KB,
					'typograf ms': round(bare),
					'ours ms': round(ours),
					ratio: round(ours / bare),
				});
			}
		}
	}
	console.log(`Fastest of ${ROUNDS} interleaved runs`);
	console.table(rows);
	await page.close();
}
