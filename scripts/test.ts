/** `npm test`: the unit tests and those tagged `@main`, with as much as can be done side by side. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './lib/install';

/** Says whether a command succeeded. With `holdsOutput`, what it prints is shown only at its end. */
async function run(command: string, { holdsOutput = false } = {}): Promise<boolean> {
	const child = spawn(command, { cwd: root, shell: true, stdio: holdsOutput ? 'pipe' : 'inherit' });
	const output: Buffer[] = [];
	[child.stdout, child.stderr].forEach((stream) =>
		stream?.on('data', (chunk: Buffer) => output.push(chunk)),
	);
	const [code] = (await once(child, 'close')) as [number | null];
	process.stdout.write(Buffer.concat(output));
	return code === 0;
}

const allPass = async (runs: Array<Promise<boolean>>) => (await Promise.all(runs)).every(Boolean);

const playwright = (project: string) =>
	`playwright test --project ${project} --workers 1 --output test-results/${project}`;

/** These share one core, as the tests that need WordPress take as long as both. */
async function testWithoutWordPress(): Promise<boolean> {
	const upstream = await run(playwright('upstream'), { holdsOutput: true });
	return (await run('vitest run', { holdsOutput: true })) && upstream;
}

const hasPassed =
	(await allPass([
		run('jiti scripts/setup.ts tests/wordpress'),
		run('jiti scripts/setup-chromium.ts'),
		run('jiti scripts/build.ts --plugin-only && jiti scripts/zip.ts'),
	])) && (await allPass([run(playwright('site')), testWithoutWordPress()]));
console.log(hasPassed ? 'All tests passed.' : 'Something failed: see above.');
process.exitCode = hasPassed ? 0 : 1;
