/** Usage: npm run setup -- [folder…]. Installs the project's packages and those of each folder. */
import { ensurePackages } from './lib/install';

for (const folder of ['.', ...process.argv.slice(2)]) {
	ensurePackages(folder);
}
