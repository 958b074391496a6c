/** Usage: node scripts/setup.js [folder…]. Installs the project's packages and those of each folder. */
import { ensurePackages } from './lib/install.js';

for (const folder of ['.', ...process.argv.slice(2)]) {
	ensurePackages(folder);
}
