import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildTranslations, folder } from './lib/translations';

const { files, languages } = buildTranslations();
for (const [name, content] of Object.entries(files)) {
	writeFileSync(join(folder, name), content);
}
for (const [name, { translated, missing }] of Object.entries(languages)) {
	console.log(`${name}: ${translated.length} translated, ${missing.length} to do`);
	missing.forEach(({ msgid }) => console.log(`  ${msgid}`));
}
