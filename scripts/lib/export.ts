import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The posts that are not empty in a WordPress export, or in a folder of exports. */
export function readPosts(path: string): string[] {
	if (statSync(path).isDirectory()) {
		return readdirSync(path)
			.filter((name) => name.endsWith('.xml'))
			.flatMap((name) => readPosts(join(path, name)));
	}
	return [...readFileSync(path, 'utf8').matchAll(/<content:encoded>([^]*?)<\/content:encoded>/g)]
		.map(([, content = '']) => content.replace(/<!\[CDATA\[([^]*?)\]\]>/g, '$1'))
		.filter((post) => post.trim());
}
