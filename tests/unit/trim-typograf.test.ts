// @vitest-environment node
import { readFileSync } from 'node:fs';
import Typograf from 'typograf';
import { expect, test } from 'vitest';
import { trimTypograf } from '../../scripts/lib/trim-typograf.js';

const MODULE = 'node_modules/typograf/dist/typograf.es.mjs';
const names = (library) => library.getRules().map(({ name }) => name);

const canRun = (name) => !/optalign|html|punctuation\/quote/.test(name);
const code = trimTypograf(canRun).transform(readFileSync(MODULE, 'utf8'), MODULE);
const Trimmed = new Function(code.replace(/^export .*/m, 'return Typograf;'))();

test('the build leaves out exactly the rules that cannot run, and the others work', () => {
	const kept = names(Typograf).filter(canRun);
	expect(names(Trimmed)).toEqual(kept);

	const options = { locale: 'ru', disableRule: '*', enableRule: kept };
	const text = '"Да" - <b>так</b>... 1/2 стр. 5, http://example.com (c) 1990-2000 гг.';
	expect(new Trimmed(options).execute(text)).toBe(new Typograf(options).execute(text));
});

test('the packed table names the same characters', () => {
	const options = { locale: 'ru', disableRule: '*', htmlEntity: { type: 'name' } };
	const text = String.fromCharCode(...Array.from({ length: 10_000 }, (_, index) => 160 + index));
	expect(new Trimmed(options).execute(text)).toBe(new Typograf(options).execute(text));
});
