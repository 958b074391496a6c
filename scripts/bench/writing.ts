/**
 * How often the same keys give readers the same page as in stock, on the posts of an export. The runs
 * that differ are saved as JSON, and such a file, or a part of it, can be given as the corpus.
 */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { tally } from '../../src/core/tally';
import { hasBlocks, type TopicOptions } from '../lib/benchmark';
import { openEditor } from '../lib/classic-editor';
import {
	describeDifference,
	differs,
	keptByStock,
	playSessions,
	randomEdits,
	type Outcome,
	type Session,
} from '../lib/differential';
import { readPosts } from '../lib/export';
import { root } from '../lib/install';
import { readJson } from '../lib/json';
import { lossIn } from '../lib/stock-losses';
import { installPlugin, startWordPress } from '../lib/wordpress';

const EDITS = Number(process.env.FUZZ_RUNS ?? 1000);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const UNEXPLAINED = 'Unexplained';

type Play = (sessions: Session[]) => Promise<Outcome[]>;

/** WordPress's link toolbar throws at an address that is not escaped as UTF-8. */
function hasReadableLinks(post: string) {
	try {
		post.match(/href="[^"]*/g)?.forEach((address) => decodeURIComponent(address));
		return true;
	} catch {
		return false;
	}
}

async function randomSessions(stock: Page, corpus?: string): Promise<Session[]> {
	const posts = corpus
		? readPosts(corpus).filter((post) => !hasBlocks(post) && hasReadableLinks(post))
		: readJson<string[]>(join(root, 'fixtures/stock-posts.json'));
	const kept = await keptByStock(stock, posts);
	console.log(`Stock keeps ${kept.length} of ${posts.length} posts exact.`);
	return randomEdits(SEED, kept.length ? EDITS : 0).map((steps, index) => ({
		source: kept[index % kept.length]!,
		steps,
	}));
}

/** Judges the first step after which the pages differ. Later steps start anew, so that it hides none. */
async function causesIn({ source, steps }: Session, play: Play): Promise<string[]> {
	const stages = await play([
		{ source, steps: [] },
		...steps.map((_, at) => ({ source, steps: steps.slice(0, at + 1) })),
	]);
	const at = stages.findIndex(differs);
	const [earlier, parting] = [stages[at - 1], stages[at]];
	if (!parting) {
		return [];
	}
	const loss = earlier && lossIn(parting, earlier);
	if (!loss) {
		console.log(describeDifference(parting));
		return [UNEXPLAINED];
	}
	return [loss, ...(await causesIn({ source, steps: steps.slice(at) }, play))];
}

export default async function ({ browser, corpus }: TopicOptions) {
	const site = await startWordPress();
	const stock = await openEditor(browser, site, 'Start');
	await installPlugin(site);
	const ours = await openEditor(browser, site, 'Start');
	const play: Play = (some) => playSessions(site, [stock, ours], some);

	const sessions = corpus?.endsWith('.json')
		? readJson<Session[]>(corpus)
		: await randomSessions(stock, corpus);
	// An address is a preview until WordPress has found that it is no embed, so both see each post first.
	const sources = [...new Set(sessions.map(({ source }) => source))];
	await Promise.all([stock, ours].map((page) => keptByStock(page, sources)));

	const runs: Array<Session & { cause: string }> = [];
	for (const outcome of (await play(sessions)).filter(differs)) {
		const { source, steps } = outcome;
		const causes = await causesIn({ source, steps }, play);
		if (!causes.length) {
			console.log(`Only the first time: ${describeDifference(outcome)}`);
		}
		const [cause = UNEXPLAINED] = causes.includes(UNEXPLAINED) ? [] : causes;
		runs.push({ cause, source, steps });
	}
	const file = join(mkdtempSync(join(tmpdir(), 'verbatim-writing-')), 'runs.json');
	writeFileSync(file, JSON.stringify(runs, null, '\t'));
	console.log(`${sessions.length - runs.length} of ${sessions.length} runs give stock's page.`);
	console.log(`The others are in ${file}.`);
	console.table({ [UNEXPLAINED]: 0, ...Object.fromEntries(tally(runs.map(({ cause }) => cause))) });
	await Promise.all([stock.close(), ours.close()]);
	site.stop();
}
