import { expect, test } from 'vitest';
import { checkHouseStyle } from '../../src/core/house/check';
import { tokenize } from '../../src/core/html/markup';
import { OpenElements, opensElement } from '../../src/core/html/nesting';
import { typograf } from '../../src/core/typograf/api';

function pathAtEnd(html) {
	const elements = new OpenElements();
	for (const tag of tokenize(html).filter((token) => 'name' in token)) {
		elements.endAt(tag);
		if (opensElement(tag)) {
			elements.open(tag);
		}
	}
	return elements.path.map(({ name }) => name);
}

function pathInBrowser(html) {
	const { body } = new DOMParser().parseFromString(`<!doctype html>${html}`, 'text/html');
	const path = [];
	for (let element = body.lastElementChild; element; element = element.lastElementChild) {
		path.push(element.localName);
	}
	return path;
}

test.each([
	'<p>a<p>b',
	'<p>a<h2>b',
	'<div><p>a</div><span>',
	'<div></b></p><span>',
	'<ul><li><p>a<li>b',
	'<ul><li><div>a<li>b',
	'<ul><li>a<ol><li>b<li>c',
	'<ul><li><blockquote>a<li>b',
	'<dl><dt>a<dd>b<dt>c',
	'<table><tbody><tr><td><span>a<th>b',
	'<table><tbody><tr><td><div>a<tr><td>b',
	'<table><caption>a<thead><tr><th>b<tbody><tr><td>c',
	'<table><tbody><tr><td><table><tbody><tr><td>a<td>b',
	'<select><option>a<option>b',
	'<select><optgroup><option>a<optgroup>',
	'<ruby>a<rp>(<rt>b',
	'<div><br><img><hr><span>',
])('%s nests as in a browser', (html) => expect(pathAtEnd(html)).toEqual(pathInBrowser(html)));

test('typography and the house check see the same ends', () => {
	const row = '<table><tr><td class="noTypo">"a"<tr><td>';
	expect(typograf(`${row}"b"</table>`)).toBe(`${row}“b”</table>`);

	const styles = [{ title: 'Term', selector: 'dt b', classes: 'term' }];
	const breaches = checkHouseStyle('<dl><dt><b class=term>a</b>\n<dd><b class=term>b</b>', {
		styles,
	});
	expect(breaches).toMatchObject([{ line: 2, rule: 'misplaced-class' }]);
});
