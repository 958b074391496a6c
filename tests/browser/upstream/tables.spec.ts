import { boxChecks, BOXES } from '../../support/box-suite';
import { tableChecks } from '../../support/table-suite';
import { test, VERSIONS } from '../../support/upstream';

for (const version of VERSIONS) {
	for (const [topic, checks] of Object.entries({ tables: tableChecks, boxes: boxChecks })) {
		test(`${topic} in TinyMCE ${version}`, async ({ open }) => {
			const editor = await open('', { version, verbatim: BOXES });
			for (const [name, check] of Object.entries(checks)) {
				await test.step(name, () => check(editor));
			}
		});
	}
}
