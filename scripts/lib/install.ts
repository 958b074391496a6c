import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readJson } from './json';

interface Manifest {
	version?: string;
	dependencies?: Record<string, string>;
	devDependencies?: Record<string, string>;
}

interface Lockfile {
	/** By path. The empty one is the folder's own. */
	packages: { '': Manifest } & Record<string, Manifest>;
}

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Installs the packages of a folder of the project, unless those of its lockfile are there. */
export function ensurePackages(folder: string) {
	const cwd = join(root, folder);
	const { packages } = readJson<Lockfile>(join(cwd, 'package-lock.json'));
	const isInstalled = (name: string) => {
		const manifest = join(cwd, 'node_modules', name, 'package.json');
		const locked = packages[`node_modules/${name}`]?.version;
		return existsSync(manifest) && readJson<Manifest>(manifest).version === locked;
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
