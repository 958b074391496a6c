import { readdirSync, readFileSync } from 'node:fs';
import { checkHouseStyle } from 'verbatim-editor';
import { expect, test } from 'vitest';

const house = JSON.parse(readFileSync('house-style.json', 'utf8'));

test.each(readdirSync('posts'))('%s follows the house style', (name) => {
	const html = readFileSync(`posts/${name}`, 'utf8');
	expect(checkHouseStyle(html, house)).toEqual([]);
});
