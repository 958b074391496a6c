/** Finds the translatable strings of the PHP and TypeScript sources. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './install.js';

// Both languages spell these calls alike, and their arguments are always literals.
const LITERAL = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(
	String.raw`/\*\s*(translators:[^]*?)\s*\*/|` +
		String.raw`(?<![\w.])(?:esc_html|esc_attr)?(__|_e|_x|_n)\(\s*(${LITERAL})(?:\s*,\s*(${LITERAL}))?`,
	'g',
);

function unquote(literal, file) {
	const text = literal.slice(1, -1);
	if (file.endsWith('.php')) {
		return text.replace(/\\([\\'"])/g, '$1');
	}
	const asJson = (match) => ({ "\\'": "'", '"': '\\"' })[match] ?? match;
	return JSON.parse(`"${text.replace(/\\.|"/g, asJson)}"`);
}

const read = (file) => readFileSync(join(root, file), 'utf8');

function* callsIn(file) {
	let note;
	for (const [, comment, name, first, second] of read(file).matchAll(TOKEN)) {
		if (name) {
			yield {
				file,
				note,
				text: unquote(first, file),
				plural: name === '_n' ? unquote(second, file) : undefined,
				context: name === '_x' ? unquote(second, file) : '',
			};
		}
		note = comment?.replace(/\s*\n[\s*]*/g, ' ');
	}
}

const sourcesIn = (folder) =>
	readdirSync(join(root, folder), { recursive: true })
		.filter((file) => /\.(?:php|ts)$/.test(file))
		.map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
		.sort();

/** Each string once, as `{ text, plural, context, note, files }`. */
export function findMessages() {
	const main = 'verbatim-editor.php';
	const [, description] = /Description: +(.*)/.exec(read(main));
	const calls = [
		{ file: main, text: description, context: '', note: 'Description of the plugin' },
		...['php', 'src'].flatMap(sourcesIn).flatMap((file) => [...callsIn(file)]),
	];
	const messages = new Map();
	for (const { file, ...call } of calls) {
		const key = JSON.stringify([call.context, call.text]);
		const message = messages.get(key) ?? { ...call, files: [] };
		message.note ??= call.note;
		message.files = [...new Set([...message.files, file])];
		messages.set(key, message);
	}
	return [...messages.values()];
}
