// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildTranslations, folder } from '../../scripts/lib/translations';

const { files, languages } = buildTranslations();
const russian = languages['verbatim-editor-ru_RU.po'];

test('languages/ is current; if not, run `npm run i18n`', () => {
	const isCurrent = (name) => readFileSync(join(folder, name)).equals(Buffer.from(files[name]));
	expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
	expect(Object.keys(files).filter((name) => !isCurrent(name))).toEqual([]);
});

test('every string has a Russian translation, which says that it is machine-made', () => {
	expect(russian.missing.map(({ msgid }) => msgid)).toEqual([]);
	expect(files['verbatim-editor-ru_RU.po']).toContain('# Machine-made');
});

test('translations keep their placeholders and have all three plural forms', () => {
	const placeholders = (text) => (text.match(/%(?:\d+\$)?[sd]/g) ?? []).sort();
	for (const { msgid, msgid_plural: plural, msgstr } of russian.translated) {
		const expected = placeholders(plural ?? msgid);
		expect(msgstr.map(placeholders), msgid).toEqual(Array(plural ? 3 : 1).fill(expected));
	}
});
