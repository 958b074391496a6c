import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'rollup';

type DefineLanguage = (core: unknown) => { aliases?: string[] };

const library = dirname(
	createRequire(import.meta.url).resolve('@highlightjs/cdn-assets/package.json'),
);

async function load<Export>(file: string) {
	const loaded = (await import(pathToFileURL(join(library, file)).href)) as { default: Export };
	return loaded.default;
}

/** A Rollup plugin that copies highlight.js beside the output, with an index of its languages by every name. */
export const highlightJs = (): Plugin => ({
	name: 'highlight-js',
	async generateBundle() {
		const copy = (from: string, fileName: string) =>
			this.emitFile({ type: 'asset', fileName, source: readFileSync(join(library, from)) });
		copy('es/core.min.js', 'core.js');
		copy('LICENSE', 'license.txt');

		const core = await load('es/core.min.js');
		const byName: Record<string, string> = {};
		const byAlias: Record<string, string> = {};
		for (const file of readdirSync(join(library, 'es/languages'))) {
			const name = file.replace('.min.js', '');
			const { aliases = [] } = (await load<DefineLanguage>(`es/languages/${file}`))(core);
			copy(`es/languages/${file}`, `languages/${name}.js`);
			byName[name] = name;
			aliases.forEach((alias) => (byAlias[alias.toLowerCase()] = name));
		}
		// Prism's name for HTML.
		const source = JSON.stringify({ markup: 'xml', ...byAlias, ...byName });
		this.emitFile({ type: 'asset', fileName: 'languages.json', source });
	},
});
