import { minify as swcMinify } from '@swc/core';
import { minifySync as oxcMinify } from 'rolldown/utils';

/**
 * A Rollup plugin that minifies twice. SWC removes the most, and Oxc then prints what is left in a
 * way that gzips better: together they save 2 % over either, which the size budget needs.
 */
export const minify = (banner) => ({
	name: 'minify',
	async renderChunk(source, { fileName }) {
		const compressed = await swcMinify(source, {
			ecma: 2022,
			compress: { passes: 3 },
			mangle: true,
			format: { comments: false },
		});
		const { code, errors } = oxcMinify(fileName, compressed.code, {
			compress: { target: 'es2022' },
		});
		errors.forEach(({ message }) => this.error(message));
		// The byte order mark makes browsers read UTF-8 whatever the encoding of the page.
		return `\uFEFF${banner}\n${code}`;
	},
});
