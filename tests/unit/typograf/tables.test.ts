// @vitest-environment node
import Typograf from 'typograf';
import { describe, expect, test } from 'vitest';
import { typograf } from '../../../src/core/typograf/api';
import { fixture } from '../../support/fixtures';

/** The tables write a no-break space as ⍽ and a narrow one as ·. */
const visible = (text) => text.replaceAll('\u00a0', '⍽').replaceAll('\u202f', '·');
const real = (text) => text.replaceAll('⍽', '\u00a0').replaceAll('·', '\u202f');

function check(before, after, options) {
	const once = typograf(real(before), options);
	expect(visible(once)).toBe(after);
	expect(visible(typograf(once, options)), 'a second run').toBe(after);
}

for (const { name, options, changes = [], keeps = [] } of fixture('typograf.json')) {
	describe(name, () => {
		for (const [before, after] of changes) {
			test(`sets ${before}`, () => check(before, after, options));
		}
		for (const text of keeps) {
			test(`keeps ${text}`, () => check(text, text, options));
		}
	});
}

test.each(Typograf.getLocales())('%s has quotes, dashes and ellipses, and keeps code', (locale) => {
	const { left, right } = Typograf.getData(`${locale}/quote`);
	const code = '<tt>"a" - b...</tt> 0x10 std::map 5.1/4.8 2500/40/12 2024.01.15';
	const result = typograf(`"Word" - word... ${code}`, { locale });
	expect(result.replaceAll('\u202f', '').replace('–', '—')).toBe(
		`${left[0]}Word${right[0]}\u00a0— word… ${code}`,
	);
});

test.each([
	['ru_RU', '«x»'],
	['de_DE_formal', '„x“'],
	['de-AT', '„x“'],
	['de_CH', '«x»'],
	['de_CH_informal', '«x»'],
	['de-ch', '«x»'],
	['de-Latn-LI', '«x»'],
	['gsw', '«x»'],
	['en_GB', '‘x’'],
	['EN-au', '‘x’'],
	['en', '“x”'],
	['en_CA', '“x”'],
	['nb_NO', '«x»'],
	['bel', '«x»'],
	['sv_SE', '”x”'],
])('understands the locale %s', (locale, after) => check('"x"', after, { locale }));

test.each(['ja', 'pt_BR', 'common', 'constructor'])('names the unsupported locale %s', (locale) => {
	expect(() => typograf('"x"', { locale })).toThrow(`"${locale}"`);
	expect(() => typograf('"x"', { defaultLocale: locale })).toThrow(RangeError);
});

test('leaves the typograf of other code on the page as it was', () => {
	typograf('"x"');
	expect(new Typograf({ locale: 'en-US' }).execute('1/2')).toBe('½');
});
