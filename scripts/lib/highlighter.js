import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const library = dirname(
	createRequire(import.meta.url).resolve('@highlightjs/cdn-assets/package.json'),
);
const load = async (file) => (await import(pathToFileURL(join(library, file)))).default;

/** A Rollup plugin that copies highlight.js beside the output, with an index of its languages by every name. */
export const highlightJs = () => ({
	name: 'highlight-js',
	async generateBundle() {
		const copy = (from, fileName) =>
			this.emitFile({ type: 'asset', fileName, source: readFileSync(join(library, from)) });
		copy('es/core.min.js', 'core.js');
		copy('LICENSE', 'license.txt');

		const core = await load('es/core.min.js');
		const [byName, byAlias] = [{}, {}];
		for (const file of readdirSync(join(library, 'es/languages'))) {
			const name = file.replace('.min.js', '');
			const { aliases = [] } = (await load(`es/languages/${file}`))(core);
			copy(`es/languages/${file}`, `languages/${name}.js`);
			byName[name] = name;
			aliases.forEach((alias) => (byAlias[alias.toLowerCase()] = name));
		}
		// Prism's name for HTML.
		const source = JSON.stringify({ markup: 'xml', ...byAlias, ...byName });
		this.emitFile({ type: 'asset', fileName: 'languages.json', source });
	},
});
