import { PLUGINS } from '../../support/installs';
import { expect, test } from '../../support/upstream';

const CLAIMED = [
	['<p><code>a\nbc</code></p>', 'b|c', 'Enter'],
	['<pre>ab</pre>', 'a|b', 'Tab'],
	['<p>a</p><p></p><pre>  b\nc</pre>', '|  b', 'Backspace'],
	['<table><tbody><tr><td>a</td></tr></tbody></table>', 'a|', 'Tab'],
];

/** Says whether a key changed the text. */
async function changesText(editor, [source, place, key], init = {}) {
	await editor.load(source);
	await editor.select(place);
	return editor.run(
		(one, { isReadOnly = false, ...event }) => {
			const before = one.getBody().innerHTML;
			one.readonly = isReadOnly;
			one
				.getBody()
				.dispatchEvent(new KeyboardEvent('keydown', { ...event, bubbles: true, cancelable: true }));
			one.readonly = false;
			return one.getBody().innerHTML !== before;
		},
		{ key, ...init },
	);
}

test(
	'no key is taken while composing, or in a read-only editor',
	{ tag: '@main' },
	async ({ open }) => {
		const editor = await open();
		for (const row of CLAIMED) {
			expect(await changesText(editor, row), row[0]).toBe(true);
			expect(await changesText(editor, row, { isComposing: true }), row[0]).toBe(false);
			expect(await changesText(editor, row, { isReadOnly: true }), row[0]).toBe(false);
		}
	},
);

test('the order of the plugins does not decide who gets a key', async ({ open }) => {
	for (const plugins of [PLUGINS, [...PLUGINS].reverse()]) {
		// A code block is removed when it is empty, and else kept apart from the fence above it.
		const editor = await open('```\na\n```\n\n<pre><code>b</code></pre>', { plugins });
		await editor.perform([
			{ select: ['b|'] },
			{ press: 'Backspace' },
			{ press: 'Backspace' },
			{ type: 'c' },
		]);
		expect(await editor.saved()).toMatch(/^```\na\n```\s+<p>c<\/p>$/);
	}
});

test('in right-to-left text, Left Arrow goes forward to a chip', async ({ open, page }) => {
	const editor = await open('<p dir="rtl">שלום<i class="icon"></i>עולם</p>');
	await editor.perform([{ select: ['שלום|'] }, { press: 'ArrowLeft' }, { press: 'Enter' }]);
	await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('<i class="icon"></i>');
});

test('an input method over a selection that ends in code leaves the code whole', async ({
	open,
	page,
}) => {
	const editor = await open('<p>before</p>\n<pre><code>one\n  two</code></pre>');
	await editor.select('be|fore', 'on|e');
	const input = await page.context().newCDPSession(page);
	await input.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
	await input.send('Input.insertText', { text: '日本' });
	expect(await editor.saved()).toBe('<p>be日本</p>\n<pre><code>e\n  two</code></pre>');
});

test('a passing notice replaces the one before it, which would hand it the focus', async ({
	open,
}) => {
	const editor = await open('<p>"a"</p>');
	await editor.command('VerbatimTypograf');
	await editor.command('VerbatimTypograf');
	const texts = await editor.run(({ notificationManager }) =>
		notificationManager.getNotifications().map(({ settings }) => settings.text),
	);
	expect(texts).toEqual([expect.stringContaining('nothing was changed')]);
});
