import { gzipSync } from 'node:zlib';
import { expectAccessible } from '../../support/axe';
import { expect, test } from '../../support/wordpress';

const CODE = 'if (a < 1 && b) {\n\n\tsay("it\'s -- 😀");  \n}';
const escaped = CODE.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const POST = `<pre data-linenumber="9"><code class="language-js">${escaped}</code></pre>`;
const PAGE_BUDGET_BYTES = 15_000;

/** Shows a post, and gives the files of ours that it loaded. */
async function visit(page, site, content) {
	const files = new Map();
	const note = (response) => files.set(/dist\/([^?]+)/.exec(response.url())?.[1], response);
	page.on('response', note);
	await page.goto(await site.permalink(await site.createPost(content)), {
		waitUntil: 'networkidle',
	});
	page.off('response', note);
	return [...files].filter(([name, response]) => name && response.url().includes('verbatim'));
}

test('a code block gets colours, numbers and Copy', async ({ page, site }) => {
	expect(await visit(page, site, POST), 'off by default').toEqual([]);
	await site.configure({ highlight: true });
	expect(await visit(page, site, 'Only <code>inline</code> code')).toEqual([]);

	const files = await visit(page, site, POST);
	expect(files.map(([name]) => name).sort()).toEqual(
		['core', 'languages/javascript', 'page'].map((name) => `highlight/${name}.js`),
	);
	const bodies = await Promise.all(files.map(([, response]) => response.body()));
	expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(
		PAGE_BUDGET_BYTES,
	);
	await expect(page.locator('pre .hljs-keyword')).toHaveText('if');
	await expect(page.locator('pre code')).toHaveAttribute('data-lines', '9\n10\n11\n12');
	await expectAccessible(page, 'pre');

	await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.locator('pre [role=group]').focus();
	await page.keyboard.press('Tab');
	await page.keyboard.press('Enter');
	await expect(page.getByRole('button', { name: 'Copied' })).toBeFocused();
	expect(await page.evaluate(() => window.navigator.clipboard.readText())).toBe(CODE);
});

test('it suits a dark theme, and keeps the markup of a block', async ({ page, site }) => {
	await site.configure({ highlight: true });
	const linked = '<pre><code class="language-js">if <a href="/a">link</a></code></pre>';
	const unknown = '<pre><code class="language-../x">plain</code></pre>';
	await visit(
		page,
		site,
		`<style>pre{background:#222;color:#eee}pre a{color:inherit}</style>${POST}${linked}${unknown}`,
	);
	await expect(page.locator('pre .hljs-keyword')).toHaveCount(1);
	await expect(page.locator('pre a')).toHaveText('link');
	await expect(page.getByRole('button', { name: 'Copy' })).toHaveCount(3);
	await expectAccessible(page, 'pre');
});

test('it steps aside for another highlighter', async ({ page, site }) => {
	await site.configure({ highlight: true });
	for (const content of [
		`${POST}<script>window.Prism = {};</script>`,
		'<pre><code class="language-js"><span class="token">if</span></code></pre>',
	]) {
		const files = await visit(page, site, content);
		expect(files.map(([name]) => name)).toEqual(['highlight/page.js']);
		await expect(page.locator('pre button')).toHaveCount(0);
	}
});
