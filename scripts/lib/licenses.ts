import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'rollup';
import { readJson } from './json';

type Manifest = Record<'name' | 'version' | 'license', string>;

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function notice(folder: string) {
	const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
	const { name, version, license } = readJson<Manifest>(join(folder, 'package.json'));
	const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
	if (!files.length) {
		throw new Error(`${name} is bundled but has no licence file`);
	}
	return [`== ${name} ${version}, ${license} ==`, ...files.map(read)].join('\n\n');
}

/** A Rollup plugin that writes the licence of every package with code in the output. */
export const bundledLicenses = (fileName: string): Plugin => ({
	name: 'bundled-licenses',
	generateBundle(_, bundle) {
		const folders = Object.values(bundle)
			.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
			.flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []);
		const source = `${[...new Set(folders)].sort().map(notice).join('\n\n\n')}\n`;
		this.emitFile({ type: 'asset', fileName, source });
	},
});
