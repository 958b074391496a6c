import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'rollup';
import { COMMON_LANGUAGES } from '../../src/core/listing/languages';

type DefineLanguage = (core: unknown) => { name?: string; aliases?: string[] };

const library = dirname(
	createRequire(import.meta.url).resolve('@highlightjs/cdn-assets/package.json'),
);

export const HIGHLIGHTER_CORE = join(library, 'es/core.min.js');

async function load<Export>(file: string) {
	const loaded = (await import(pathToFileURL(file).href)) as { default: Export };
	return loaded.default;
}

/** A grammar's script looks for the global `hljs`, which belongs to any other copy on the page. */
const withOwnRegistry = (script: string) =>
	`(hljs=>{${script}\n})({registerLanguage(name,grammar){(self.verbatimEditorGrammars??={})[name]=grammar}});`;

/**
 * A Rollup plugin that puts the frame's style and highlight.js's grammars beside the output, with an
 * index that gives the grammar and the label for every name of a language.
 */
export const highlightAssets = (): Plugin => ({
	name: 'highlight-assets',
	async generateBundle() {
		const emit = (fileName: string, source: string) =>
			this.emitFile({ type: 'asset', fileName, source });
		const read = (file: string) => readFileSync(join(library, file), 'utf8');
		emit('code.css', readFileSync('src/page/code.css', 'utf8'));
		emit('license.txt', read('LICENSE'));

		const core = await load(HIGHLIGHTER_CORE);
		const labels = new Map(COMMON_LANGUAGES);
		const byName: Record<string, string[]> = {};
		const byAlias: Record<string, string[]> = {};
		for (const file of readdirSync(join(library, 'es/languages'))) {
			const grammar = file.replace('.min.js', '');
			const define = await load<DefineLanguage>(join(library, 'es/languages', file));
			const { name = grammar, aliases = [] } = define(core);
			emit(`languages/${grammar}.js`, withOwnRegistry(read(`languages/${file}`)));
			byName[grammar] = [grammar, labels.get(grammar) ?? name];
			for (const alias of aliases) {
				byAlias[alias.toLowerCase()] = [grammar, labels.get(alias) ?? alias];
			}
		}
		emit('languages.json', JSON.stringify({ ...byAlias, ...byName }));
	},
});
