/** Usage: jiti scripts/build.ts [--plugin-only]. Rollup's own command cannot load TypeScript. */
import { rollup } from 'rollup';
import everything, { pluginFiles } from '../rollup.config';

const builds = process.argv.includes('--plugin-only') ? pluginFiles : everything;

// Together, since the minifier has a thread of its own.
await Promise.all(
	builds.map(async (options) => {
		const build = await rollup(options);
		for (const output of [options.output ?? []].flat()) {
			await build.write(output);
			console.log(`Built ${output.file}`);
		}
		await build.close();
	}),
);
