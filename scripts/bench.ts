/** Usage: npm run bench -- [topic] [corpus]. The topics are the files in scripts/bench. */
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import type { TopicOptions } from './lib/benchmark';
import { launchOptions } from './lib/chromium';

interface Topic {
	default: (options: TopicOptions) => Promise<void>;
}

const topics = readdirSync(new URL('bench', import.meta.url))
	.filter((file) => file.endsWith('.ts'))
	.map((file) => file.slice(0, -'.ts'.length));
const words = process.argv.slice(2);
const chosen = words.filter((word) => topics.includes(word));
const corpus = words.find((word) => !topics.includes(word));
// A WordPress export is a corpus for the topics that read posts.
const takesCorpus = (topic: string) => chosen.length > 0 || !['paste', 'typograf'].includes(topic);

const browser = await chromium.launch(launchOptions());
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const topic of chosen.length ? chosen : topics) {
	console.log(`\n${topic}`);
	const { default: run } = (await import(`./bench/${topic}.ts`)) as Topic;
	await run({ browser, corpus: takesCorpus(topic) ? corpus : undefined });
}
await browser.close();
process.exit();
