/** `npm test`. What a fresh clone must download arrives while the build and the unit tests run. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './lib/install';

async function run(command: string): Promise<boolean> {
	const [code] = await once(spawn(command, { cwd: root, shell: true, stdio: 'inherit' }), 'exit');
	return code === 0;
}

const prepared = await Promise.all([
	run('jiti scripts/setup.ts tests/wordpress'),
	run('jiti scripts/setup-chromium.ts'),
	run('jiti scripts/build.ts --plugin-only && jiti scripts/zip.ts'),
	run('vitest run'),
]);
const hasPassed =
	prepared.every(Boolean) && (await run('playwright test --project site --project upstream'));
process.exitCode = hasPassed ? 0 : 1;
