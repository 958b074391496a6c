// @vitest-environment node
import { readFileSync } from 'node:fs';
import Typograf from 'typograf';
import { expect, test } from 'vitest';
import { trimTypograf } from '../../scripts/lib/trim-typograf.js';

const MODULE = 'node_modules/typograf/dist/typograf.es.mjs';
const names = (library) => library.getRules().map(({ name }) => name);

test('the build leaves out exactly the rules that cannot run', () => {
	const canRun = (name) => !/optalign|html|punctuation\/quote/.test(name);
	const code = trimTypograf(canRun).transform(readFileSync(MODULE, 'utf8'), MODULE);
	const Trimmed = new Function(code.replace(/^export .*/m, 'return Typograf;'))();

	expect(names(Trimmed)).toEqual(names(Typograf).filter(canRun));
	expect(new Trimmed({ locale: 'ru' }).execute('"Да" - так...')).toBe('"Да"\u00a0— так…');
});
