import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LimitError } from '../../../src/core/limits';
import { scan } from '../../../src/core/regions';
import { shield } from '../../../src/core/source';
import { align } from '../../../src/core/align';
import { readBlocks } from '../../../src/core/source/load/pieces';
import { pack, unpack } from '../../../src/core/source/stand-ins/pack';
import { dialect } from '../../support/plain-editor';

const SHARDS = [
	...[
		'<',
		'<a ',
		'<a x="',
		"<a x='<a ' y='",
		'<a =',
		'<!--',
		'<?',
		'</b>',
		'<x>',
		'<code>',
		'<pre>',
		'<script>',
		'<svg>',
	],
	...[
		'<span class="tt">',
		'<p>',
		'<li>',
		'`',
		'`` ',
		'`a<b ',
		'\n```x`',
		'\n~~~',
		'~',
		'\n',
		' ',
		'\n ',
		'\n\n    a',
	],
	...[
		'[',
		'[code ',
		'[code]',
		'[raw]',
		'[/raw]',
		'<!--raw-->',
		'[caption',
		'[/caption]',
		'&',
		'&a',
		'<!-- wp:a -->',
	],
];

function expectCovered(source) {
	const tokens = scan(source);
	const gaps = tokens.filter(
		({ start, end }, at) => end <= start || start !== (tokens[at - 1]?.end ?? 0),
	);
	expect(gaps).toEqual([]);
	expect(tokens.at(-1)?.end ?? 0).toBe(source.length);

	const pieces = readBlocks(source, dialect(true)).flatMap((block) => block.pieces);
	expect(
		pieces.filter(({ start, end }, at) => end < start || start < (pieces[at - 1]?.end ?? 0)),
	).toEqual([]);
}

test('tokens cover any text, in order', () => {
	const unit = fc.oneof(
		fc.constantFrom(...SHARDS, '>', '"', '-->', '</code>'),
		fc.string({ unit: 'binary', maxLength: 2 }),
	);
	fc.assert(fc.property(fc.string({ unit, maxLength: 40, size: 'max' }), expectCovered), {
		seed: 1,
		numRuns: 2000,
	});
});

// A scanner that went back over its input for each of these would need minutes, and time out.
test.each(SHARDS)('%j, 60,000 times over and never closed', (shard) => {
	expectCovered(`x${shard.repeat(60_000)}x`);
});

test('the limits are 256 levels, 10,000 chips and 5 MB', () => {
	expect(shield('<div>'.repeat(10_000), dialect(true)).blocks).toHaveLength(10_000);
	expect(() => shield('<div>'.repeat(10_001), dialect(true))).toThrow(LimitError);
	const nested = (depth) => `${'<div>'.repeat(depth)}x${'</div>'.repeat(depth)}`;
	expect(shield(nested(256), dialect(true)).blocks).toHaveLength(1);
	expect(() => shield(nested(257), dialect(true))).toThrow(LimitError);
	expect(shield('я'.repeat(2_500_000), dialect(true)).blocks).toHaveLength(1);
	expect(() => shield('я'.repeat(2_500_001), dialect(true))).toThrow(LimitError);
});

test('packed source comes back whole, and holds no markup', () => {
	const property = fc.property(
		fc.string({
			unit: fc.oneof(fc.constantFrom(...'%.1a<"[ ,'), fc.string({ unit: 'binary', maxLength: 1 })),
		}),
		(text) => {
			expect(unpack(pack(text))).toBe(text);
			expect(pack(text)).not.toMatch(/[<>"'&[, \n]/);
		},
	);
	fc.assert(property, { seed: 1 });
});

test('alignment pairs equal keys, in order', () => {
	const keys = fc.array(fc.nat(300).map(String), { maxLength: 600, size: 'max' });
	const property = fc.property(keys, keys, (before, after) => {
		const pairs = align(before, after).flatMap((from, to) => (from < 0 ? [] : [[from, to]]));
		expect(
			pairs.filter(
				([from, to], at) => before[from] !== after[to] || from <= (pairs[at - 1]?.[0] ?? -1),
			),
		).toEqual([]);
	});
	fc.assert(property, { seed: 1, numRuns: 30 });
});
