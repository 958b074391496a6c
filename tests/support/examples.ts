import { readFileSync } from 'node:fs';

/** The first fenced block under a heading of a manual page, so that tests run what readers copy. */
export function example(file, heading) {
	const lines = readFileSync(file, 'utf8').split('\n');
	const section = lines.findIndex((line) => /^#+ /.test(line) && line.endsWith(`# ${heading}`));
	const isFence = (after) => (line, index) => index > after && line.startsWith('```');
	const start = lines.findIndex(isFence(section));
	if (section < 0 || start < 0) {
		throw new Error(`${file} has no example under "${heading}"`);
	}
	return lines.slice(start + 1, lines.findIndex(isFence(start))).join('\n');
}
