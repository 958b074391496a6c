/** What the topics in scripts/bench share. */
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { readPosts } from './export';
import { root } from './install';
import { readJson } from './json';
import { stripTypes } from './strip-types';

export interface TopicOptions {
	browser: Browser;
	/** The path of real material, of a kind that the topic names. */
	corpus?: string;
}

export const rounded = (value: number, digits: number) => Number(value.toFixed(digits));

export const hasBlocks = (post: string) => post.includes('<!-- wp:');

export const postsOrFixtures = (corpus?: string) =>
	corpus
		? readPosts(corpus)
		: readJson<Array<{ source: string }>>(join(root, 'fixtures/posts.json')).map(
				({ source }) => source,
			);

/** Defines `window.measured`, from the sources. */
export async function addMeasuredCode(page: Page) {
	const build = await rollup({
		input: join(root, 'scripts/lib/measured.ts'),
		plugins: [stripTypes(), nodeResolve({ browser: true })],
	});
	const { output } = await build.generate({ format: 'iife', name: 'measured' });
	await page.addScriptTag({ content: output[0].code });
}
