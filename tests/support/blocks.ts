/** What tests of the block editor ask of its stores. */

export const dispatchTo = (page, store, action, ...values) =>
	page.evaluate(
		([name, act, all]) => void window.wp.data.dispatch(name)[act](...all),
		[store, action, values],
	);

export const editedText = (page) =>
	page.evaluate(() => window.wp.data.select('core/editor').getEditedPostContent());

export const blockNames = (page) =>
	page.evaluate(() =>
		window.wp.data
			.select('core/block-editor')
			.getBlocks()
			.map(({ name }) => name),
	);

export const insertBlock = (page, name, attributes = {}) =>
	page.evaluate(
		(args) =>
			void window.wp.data
				.dispatch('core/block-editor')
				.insertBlock(window.wp.blocks.createBlock(...args)),
		[name, attributes],
	);

/** Where the blocks are drawn: in a frame, but for older versions beside meta boxes. */
export const canvasOf = (page) => page.frameLocator('iframe[name=editor-canvas]');
