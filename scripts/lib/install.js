import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Installs a folder's packages unless `probe`, one of them, is already there. */
export function ensurePackages(folder, probe) {
	if (!existsSync(join(folder, 'node_modules', probe))) {
		console.log(`Installing packages in ${folder}`);
		execSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
			cwd: folder,
			stdio: 'inherit',
		});
	}
}
