// @vitest-environment node
import { expect, test } from 'vitest';
import { checkHouseStyle } from '../../../src';

const house = {
	styles: [
		{ title: 'Lead', selector: 'p', classes: 'lead' },
		{ title: 'More', items: [{ title: 'Done', selector: 'ul.ticks > li, dd', classes: ['done'] }] },
		{ title: 'Ticks', selector: 'ul', classes: 'ticks' },
	],
	templates: [{ title: 'Box', content: '<div class="box" style="float:right">…</div>' }],
	image_max_width: 600,
};

// prettier-ignore
test.each([
	['<p class="lead">a</p><ul class=ticks><li>a<li class="done">b</ul>', []],
	['<a class="tweet-link tweet-link-no-url" href="/a">a</a>', []],
	['<div class="box" style="float:right"><img class="alignleft wp-image-3" src="a.png" alt="A pier" width="600"></div>', []],
	['a\r\n\r\n<p class="lead big">b</p>\n<h2 class="lead">', ['3 unknown-class', '4 misplaced-class']],
	['<ul><li class="done">a</li></ul>', ['1 misplaced-class']],
	['<p\nstyle="color:red">a</p>', ['1 inline-style']],
	['<table><tr><td>\n<table><tr><th>a</table></table>\n<table><tr><th>b</table>', ['1 table-headers']],
	['<img src="a.png" alt="A" width="601">\n<img src="a.png" alt="A" style="width:700px">', ['1 image-width', '2 image-width', '2 inline-style']],
	['<img src="a.png">\n<img src="a.png" alt="">\n<img src="a.png" alt="" role="presentation">', ['1 image-alt', '2 image-alt']],
	['<img alt="pier.JPG">\n<img src="/my-pier-300x200.png" alt="my-pier">\n<img src="/pier.png" alt="pier">', ['1 image-alt', '2 image-alt']],
	['```\n<p class="x">\n```\n\n<pre class="x"><b style="a:b">c</b></pre><!-- <img> -->', ['5 unknown-class']],
])('%j', (html, expected) => {
	expect(checkHouseStyle(html, house).map(({ line, rule }) => `${line} ${rule}`)).toEqual(expected);
});

test('a reason names what is wrong, and a malformed entry does not stop the rest', () => {
	const styles = [{ title: 'Broken', inline: 'script', classes: 'x' }, ...house.styles];
	expect(checkHouseStyle('<h2 class="lead">', { styles }).map(({ reason }) => reason)).toEqual([
		'The entry "Broken" of styles is malformed, and was left out.',
		'The class "lead" is meant for p, not for this <h2>.',
	]);
});
