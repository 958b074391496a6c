import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';

export function unzip(file: string, folder: string) {
	for (const [name, bytes] of Object.entries(unzipSync(readFileSync(file)))) {
		if (!name.endsWith('/')) {
			mkdirSync(dirname(join(folder, name)), { recursive: true });
			writeFileSync(join(folder, name), bytes);
		}
	}
}
