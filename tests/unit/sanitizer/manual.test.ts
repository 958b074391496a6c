// @vitest-environment node
import { runInNewContext } from 'node:vm';
import { JSDOM } from 'jsdom';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { sanitize } from '../../../src/core/sanitizer/api';
import { example } from '../../support/examples';

/** The last line of an example ends in a comment that gives its value. */
function check(heading) {
	const code = example('docs/sanitizer.md', heading).replace(/^import .*/gm, '');
	expect(runInNewContext(code, { JSDOM, sanitize })).toBe(code.split('; // ').pop());
}

afterEach(() => vi.unstubAllGlobals());

test('the Node.js example needs no global DOM', () => {
	expect(() => sanitize('<p>')).toThrow('pass a jsdom `window`');
	check('In Node.js');
});

test.each(['Rules', 'Reporting'])('the example under "%s"', (heading) => {
	vi.stubGlobal('window', new JSDOM().window);
	onTestFinished(() => vi.unstubAllGlobals());
	check(heading);
});
