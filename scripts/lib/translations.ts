/** Builds the files of languages/ from the sources and the translations in its PO files. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import gettext, {
	type GetTextComment,
	type GetTextTranslation,
	type GetTextTranslations,
} from 'gettext-parser';
import { root } from './install';
import { findMessages, type Message } from './messages';

interface Entry extends Omit<GetTextTranslation, 'msgid_plural' | 'comments'> {
	msgid_plural?: string;
	comments: Partial<GetTextComment> & { reference: string };
}

const DOMAIN = 'verbatim-editor';
const HEADERS = {
	'project-id-version': 'Verbatim Editor',
	'mime-version': '1.0',
	'content-type': 'text/plain; charset=utf-8',
	'content-transfer-encoding': '8bit',
	'x-domain': DOMAIN,
};

export const folder = join(root, 'languages');

/** The entries of a catalogue with the messages of today and the translations of `old`. */
function merge(messages: Message[], old?: GetTextTranslations): Entry[] {
	return messages.map(({ text, plural, context, note, files }) => {
		const known = old?.translations[context]?.[text];
		return {
			msgctxt: context || undefined,
			msgid: text,
			msgid_plural: plural,
			msgstr: known?.msgstr ?? (plural ? ['', ''] : ['']),
			// No line numbers, so that only a changed string makes the files stale.
			comments: { ...known?.comments, extracted: note, reference: files.join('\n') },
		};
	});
}

function catalogue(entries: Entry[], old?: GetTextTranslations): GetTextTranslations {
	const header = old?.translations['']?.[''] ?? { msgid: '', msgstr: [''] };
	const translations: GetTextTranslations['translations'] = { '': { '': header } };
	for (const entry of entries) {
		// The library's types ask for every kind of comment, though it needs none.
		(translations[entry.msgctxt ?? ''] ??= {})[entry.msgid] = entry as GetTextTranslation;
	}
	return { charset: 'utf-8', headers: { ...old?.headers, ...HEADERS }, translations };
}

/** The form that `wp.i18n` reads, with the bundle's strings only. */
function scriptTranslations(entries: Entry[], { headers }: GetTextTranslations) {
	const messages: Record<string, object> = {
		'': { domain: 'messages', lang: headers.language, 'plural-forms': headers['plural-forms'] },
	};
	for (const { msgid, msgstr, comments } of entries) {
		if (/^src\//m.test(comments.reference)) {
			messages[msgid] = msgstr;
		}
	}
	return `${JSON.stringify({ domain: 'messages', locale_data: { messages } }, null, '\t')}\n`;
}

// Long enough that only line breaks fold a string.
const toPo = (table: GetTextTranslations) => `${gettext.po.compile(table, { foldLength: 1000 })}\n`;

const isTranslated = ({ msgstr, comments }: Entry) =>
	msgstr.every(Boolean) && !comments.flag?.includes('fuzzy');

/** Gives the content of every file by name, and the entries of every language by file name. */
export function buildTranslations() {
	const messages = findMessages();
	const files: Record<string, string | Buffer> = {
		[`${DOMAIN}.pot`]: toPo(catalogue(merge(messages))),
	};
	const languages: Record<string, Record<'translated' | 'missing', Entry[]>> = {};
	for (const file of readdirSync(folder).filter((name) => name.endsWith('.po'))) {
		const name = file.slice(0, -'.po'.length);
		const old = gettext.po.parse(readFileSync(join(folder, file)));
		const entries = merge(messages, old);
		const translated = entries.filter(isTranslated);
		files[file] = toPo(catalogue(entries, old));
		files[`${name}.mo`] = gettext.mo.compile(catalogue(translated, old));
		// WordPress looks for the script's handle at the end of the name.
		files[`${name}-${DOMAIN}.json`] = scriptTranslations(translated, old);
		languages[file] = { translated, missing: entries.filter((entry) => !isTranslated(entry)) };
	}
	return { files, languages };
}
