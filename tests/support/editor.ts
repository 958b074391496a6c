import type { Page } from '@playwright/test';

/** Drives one TinyMCE of any version on a page. */
export class EditorDriver {
	constructor(
		readonly page: Page,
		readonly id = 'content',
	) {}

	get body() {
		return this.page.frameLocator(`[id="${this.id}_ifr"]`).locator('body');
	}

	async ready() {
		await this.page.waitForFunction((id) => window.tinymce?.get(id)?.initialized, this.id);
		return this;
	}

	/** Runs a function in the page with the TinyMCE editor and a JSON value as its arguments. */
	run(callback, argument?) {
		const [id, value] = [this.id, argument].map((one) => JSON.stringify(one));
		return this.page.evaluate(`(${callback})(window.tinymce.get(${id}), ${value})`);
	}

	content(args?) {
		return this.run((editor, request) => editor.getContent(request), args);
	}

	setContent(content, args?) {
		return this.run(
			(editor, [text, request]) => void editor.setContent(text, request ?? {}),
			[content, args],
		);
	}

	/** What a form would submit now. */
	saved() {
		return this.run((editor) => {
			editor.save();
			return editor.getElement().value;
		});
	}

	/** Loads a source as the page does, with no undo history. */
	load(source) {
		return this.run((editor, text) => {
			editor.getElement().value = text;
			editor.load();
			editor.undoManager.clear();
			editor.undoManager.add();
		}, source);
	}

	shown() {
		return this.run((editor) => editor.getBody().innerText);
	}

	/** Selects between two places, each given as shown text with `|` at the position. */
	select(from, to = from) {
		return this.run(
			(editor, places) => {
				const walker = editor.getDoc().createTreeWalker(editor.getBody(), NodeFilter.SHOW_TEXT);
				const nodes = [];
				while (walker.nextNode()) {
					nodes.push(walker.currentNode);
				}
				const text = nodes.map((node) => node.data).join('');
				const [start, end] = places.map((place) => {
					const found = text.replaceAll('\u00a0', ' ').indexOf(place.replace('|', ''));
					if (found < 0) {
						throw new Error(`"${place}" is not shown in "${text}"`);
					}
					// A place that starts with the bar lies in the node after a boundary, others before it.
					const lean = place.startsWith('|') ? 1 : 0;
					let offset = found + place.indexOf('|');
					const node = nodes.find(
						({ length }) => offset + lean <= length || void (offset -= length),
					);
					return [node, offset];
				});
				const range = editor.getDoc().createRange();
				range.setStart(...start);
				range.setEnd(...end);
				editor.focus();
				editor.selection.setRng(range);
				editor.nodeChanged();
			},
			[from, to],
		);
	}

	command(name, value?) {
		return this.run(
			(editor, args) => void editor.execCommand(args[0], false, args[1]),
			[name, value],
		);
	}

	/** Pastes clipboard data, given by MIME type. */
	paste(data) {
		return this.run((editor, types) => {
			editor.focus();
			const { DataTransfer, ClipboardEvent } = editor.getWin();
			const clipboardData = new DataTransfer();
			Object.entries(types).forEach(([type, value]) => clipboardData.setData(type, value));
			const init = { clipboardData, bubbles: true, cancelable: true };
			editor.getBody().dispatchEvent(new ClipboardEvent('paste', init));
		}, data);
	}

	/** Waits for the page's timers of up to this length. Timers run in order, however busy the machine is. */
	awaitTimers(ms = 0) {
		return this.page.evaluate((delay) => new Promise((resolve) => setTimeout(resolve, delay)), ms);
	}

	async press(key) {
		await this.page.keyboard.press(key);
		if (key === 'Control+x') {
			// TinyMCE 4.9 deletes what was cut from a timer.
			await this.awaitTimers();
		}
	}

	/** Runs steps in the format of `fixtures/scenarios.json`. */
	async perform(steps = []) {
		const actions = {
			select: (places) => this.select(...places),
			press: (key) => this.press(key),
			type: (text) => this.page.keyboard.type(text),
			command: (args) => this.command(...args),
			paste: (data) => this.paste(data),
			wait: (ms) => this.page.waitForTimeout(ms),
		};
		for (const [action, value] of steps.flatMap(Object.entries)) {
			await actions[action](value);
		}
	}
}
