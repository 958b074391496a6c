import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Reads a JSON file under `fixtures/`. Test runners start at the project's root. */
export const fixture = (name) => JSON.parse(readFileSync(join('fixtures', name), 'utf8'));
