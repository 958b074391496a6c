import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = 'fixtures/paste';
const read = (file) => readFileSync(`${FOLDER}/${file}`, 'utf8');

/** Puts each block on a line of its own, as the expected files do. */
export const readable = (html) =>
	`${html
		.replace(/(<\/(?:p|h\d|li|[ou]l|tr|table|blockquote|pre|figure)>|<hr>)/g, '$1\n')
		.replace(/([^\n])(<(?:[ou]l|li|tr)\b)/g, '$1\n$2')
		.trimEnd()}\n`;

/** Model-written clipboards in the manner of each program, with what they should become. */
export const clipboards = readdirSync(FOLDER)
	.filter((file) => !file.includes('.expected.'))
	.map((file) => {
		const name = file.replace('.html', '');
		return {
			name,
			html: read(file),
			expectedFile: `${process.cwd()}/${FOLDER}/${name}.expected.html`,
		};
	});
