import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Installs the packages of a folder of the project, unless those of its lockfile are there. */
export function ensurePackages(folder = '.') {
	const cwd = join(root, folder);
	const { packages } = JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8'));
	const isInstalled = (name) => {
		const manifest = join(cwd, 'node_modules', name, 'package.json');
		const { version } = packages[`node_modules/${name}`];
		return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
	};
	const { dependencies, devDependencies } = packages[''];
	if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
		console.log(`Installing packages in ${cwd}`);
		// Without scripts: our own `prepare` would build what the caller is about to build.
		execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', {
			cwd,
			stdio: 'inherit',
		});
	}
}
