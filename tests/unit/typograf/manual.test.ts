// @vitest-environment node
import { readFileSync } from 'node:fs';
import Typograf from 'typograf';
import { expect, test } from 'vitest';
import { typograf } from '../../../src';
import { isRuleOn } from '../../../src/core/typograf/rules';
import { example } from '../../support/examples';

const manual = readFileSync('docs/typograf.md', 'utf8');

test('the example for a string gives what it says', () => {
	const [, call, comment] = example('docs/typograf.md', 'On a string').split(/\n+/);
	expect(`// ${new Function('typograf', `return ${call}`)(typograf)}`).toBe(comment);
});

test('the manual lists every locale, and every rule that is on', () => {
	for (const locale of Typograf.getLocales()) {
		expect(manual).toMatch(new RegExp(`\\s${locale}[\\s,.]`));
	}
	for (const { name, shortName } of Typograf.getRules().filter((rule) =>
		isRuleOn(rule.name, 'ru'),
	)) {
		expect(manual).toMatch(new RegExp(`\`(?:${name}|${shortName})\``));
	}
});
