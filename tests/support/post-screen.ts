import type { Page } from '@playwright/test';
import { EditorDriver } from './editor';
import type { Site } from './site';

/** The classic editor's post screen. */
export class PostScreen extends EditorDriver {
	postId = 0;

	constructor(
		page: Page,
		readonly site: Site,
	) {
		super(page);
	}

	get textarea() {
		return this.page.locator('textarea#content');
	}

	/** Stores a post and opens it. */
	async open(source, fields = {}) {
		await this.visit(await this.site.createPost(source, fields));
	}

	async visit(postId, query = '') {
		this.postId = postId;
		await this.page.goto(`${this.site.url}/wp-admin/post.php?post=${postId}&action=edit${query}`);
		await this.settle();
	}

	async showText() {
		await this.page.click('#content-html');
		await this.stopScrolling();
	}

	async showVisual() {
		await this.page.click('#content-tmce');
		await this.ready();
		await this.stopScrolling();
	}

	/** Presses Update or Publish, and gives what the database then holds. */
	async update() {
		// In one step: an autosave may disable the button at any moment, and a tab switch moves the focus.
		// Not by `waitForFunction`, which may run again on the next page and press there too.
		const pressWhenEnabled = () => {
			const timer = setInterval(() => {
				const button = document.querySelector('#publish:not(.disabled)');
				if (button) {
					clearInterval(timer);
					button.click();
				}
			}, 10);
		};
		await Promise.all([this.page.waitForEvent('load'), this.page.evaluate(pressWhenEnabled)]);
		await this.settle();
		return this.site.stored(this.postId);
	}

	/** A second after TinyMCE starts, autosave takes the text as unchanged, with any edits until then. */
	awaitAutosaveStart() {
		return this.awaitTimers(1000);
	}

	/** The HTML that a reader gets. */
	async published() {
		return (await this.page.request.get(await this.site.permalink(this.postId))).text();
	}

	/** A tab switch sets timers that move the focus, and then scrolls by animation. */
	private stopScrolling() {
		return this.page.evaluate(async () => {
			// Timers run in order, so this one comes after theirs however busy the machine is.
			await new Promise((resolve) => setTimeout(resolve, 150));
			window.jQuery('html,body').finish();
		});
	}

	private async settle() {
		if (await this.page.locator('#wp-content-wrap.tmce-active').count()) {
			await this.ready();
		}
	}
}
