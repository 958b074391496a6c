/** Finds the translatable strings of the PHP and TypeScript sources. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './install';

export interface Message {
	text: string;
	plural?: string;
	context: string;
	/** The comment for translators. */
	note?: string;
	files: string[];
}

type Call = Omit<Message, 'files'> & { file: string };

// Both languages spell these calls alike, and their arguments are always literals.
const LITERAL = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(
	String.raw`/\*\s*(translators:[^]*?)\s*\*/|` +
		String.raw`(?<![\w.])(?:esc_html|esc_attr)?(__|_e|_x|_n)\(\s*(${LITERAL})(?:\s*,\s*(${LITERAL}))?`,
	'g',
);

function unquote(literal: string, file: string) {
	const text = literal.slice(1, -1);
	if (file.endsWith('.php')) {
		return text.replace(/\\([\\'"])/g, '$1');
	}
	const asJson = (match: string) => ({ "\\'": "'", '"': '\\"' })[match] ?? match;
	return JSON.parse(`"${text.replace(/\\.|"/g, asJson)}"`) as string;
}

const read = (file: string) => readFileSync(join(root, file), 'utf8');

function* callsIn(file: string): Generator<Call> {
	let note: string | undefined;
	for (const [, comment, name, first = '', second = ''] of read(file).matchAll(TOKEN)) {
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

const sourcesIn = (folder: string) =>
	readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
		.filter((file) => /\.(?:php|ts)$/.test(file))
		.map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
		.sort();

/** Each string once. */
export function findMessages(): Message[] {
	const main = 'verbatim-editor.php';
	const description = /Description: +(.*)/.exec(read(main))?.[1];
	if (!description) {
		throw new Error(`${main} has no description`);
	}
	const calls: Call[] = [
		{ file: main, text: description, context: '', note: 'Description of the plugin' },
		...['php', 'src'].flatMap(sourcesIn).flatMap((file) => [...callsIn(file)]),
	];
	const messages = new Map<string, Message>();
	for (const { file, ...call } of calls) {
		const key = JSON.stringify([call.context, call.text]);
		const message = messages.get(key) ?? { ...call, files: [] };
		message.note ??= call.note;
		message.files = [...new Set([...message.files, file])];
		messages.set(key, message);
	}
	return [...messages.values()];
}
