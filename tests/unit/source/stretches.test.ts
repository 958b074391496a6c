import { expect, onTestFinished, test, vi } from 'vitest';
import { Stretches } from '../../../src/plugins/source/classic-block/stretches';

test('sources that give the same HTML are told apart, and one source is noted once', () => {
	vi.stubGlobal('wp', { autop: { autop: (text) => text.replace(/\s+/g, ' ') } });
	onTestFinished(() => vi.unstubAllGlobals());
	const stretches = new Stretches();
	const sources = ['a b', 'a  b', 'a b'];
	const held = sources.map((source) => stretches.add({ source, needsParagraphs: true }));
	const blocks = held.map((content, clientId) => ({
		name: 'core/freeform',
		clientId,
		attributes: { content },
	}));
	expect(stretches.behind(blocks).map(({ source }) => source)).toEqual(sources);
	expect(held[2]).toBe(held[0]);
});
