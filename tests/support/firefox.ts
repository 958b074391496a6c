/** A stock Firefox, driven over WebDriver BiDi. Playwright needs a patched one. */

import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { ensurePackages, root } from '../../scripts/lib/install';
import { findProgram } from '../../scripts/lib/programs';
import { EditorDriver } from './editor';
import type { Site } from './site';

/** Firefox asks its proxy for all but loopback, and this one refuses. Real posts name outside hosts. */
async function startRefusingProxy() {
	const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
	await once(proxy.unref(), 'listening');
	return {
		'network.proxy.type': 1,
		'network.proxy.socks': '127.0.0.1',
		'network.proxy.socks_port': proxy.address().port,
		'network.proxy.socks5_remote_dns': true,
		'network.proxy.failover_direct': false,
		'network.proxy.allow_bypass': false,
		'network.dns.disabled': true,
	};
}

export async function launchFirefox() {
	const executablePath = process.env.FIREFOX ?? findProgram(['firefox-esr', 'firefox']);
	if (!executablePath) {
		throw new Error('These tests need Firefox. Install firefox-esr, or name a program in FIREFOX.');
	}
	ensurePackages('tools/firefox');
	return createRequire(join(root, 'tools/firefox/'))('puppeteer-core').launch({
		browser: 'firefox',
		executablePath,
		extraPrefsFirefox: await startRefusingProxy(),
		defaultViewport: { width: 1280, height: 900 },
	});
}

/** The calls of Playwright's `Page` that `EditorDriver` and the scenarios make. */
function asPlaywrightPage(tab) {
	async function press(chord) {
		const [key, ...modifiers] = chord.split('+').reverse();
		for (const modifier of modifiers) {
			await tab.keyboard.down(modifier);
		}
		await tab.keyboard.press(key);
		for (const modifier of modifiers) {
			await tab.keyboard.up(modifier);
		}
	}
	return {
		goto: (url) => tab.goto(url),
		evaluate: (...call) => tab.evaluate(...call),
		waitForFunction: (callback, argument) => tab.waitForFunction(callback, {}, argument),
		waitForTimeout: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
		keyboard: { press, type: (text) => tab.keyboard.type(text) },
	};
}

/** The classic editor's post screen in a tab of Firefox. */
export class FirefoxPostScreen extends EditorDriver {
	postId = 0;

	constructor(
		tab,
		readonly site: Site,
	) {
		super(asPlaywrightPage(tab));
	}

	async open(source) {
		this.postId = await this.site.createPost(source);
		await this.page.goto(`${this.site.url}/wp-admin/post.php?post=${this.postId}&action=edit`);
		if (await this.page.evaluate(() => Boolean(document.querySelector('.tmce-active')))) {
			await this.ready();
		}
	}

	/** Firefox gives a scripted paste event no data, so this goes by the real clipboard. */
	async paste(data) {
		await this.run((editor, types) => {
			editor.focus();
			const fill = (event) => {
				Object.entries(types).forEach(([type, value]) => event.clipboardData.setData(type, value));
				event.preventDefault();
				event.stopImmediatePropagation();
			};
			editor.getWin().addEventListener('copy', fill, { capture: true, once: true });
		}, data);
		await this.page.keyboard.press('Control+c');
		await this.page.keyboard.press('Control+v');
	}
}
