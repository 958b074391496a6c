import { typograf } from '../../../src/core/typograf/api';
import { fixture } from '../../support/fixtures';
import { expect, test } from '../../support/classic';

test('every table row gives the same in the Visual tab as on a string', async ({ post }) => {
	const rows = fixture('typograf.json')
		.filter(({ options }) => Object.keys(options).join() === 'locale')
		.flatMap(({ options, changes = [], keeps = [] }) =>
			[...changes.map(([before]) => before), ...keeps].map((source) => ({ source, options })),
		);
	for (const { source, options } of rows) {
		await post.load(source);
		await post.command('VerbatimTypograf', options);
		expect.soft(await post.saved()).toBe(typograf(source, options));
	}
});
