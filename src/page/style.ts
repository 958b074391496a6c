export const BLOCK = 'verbatim-code';
export const DARK = 'verbatim-code-dark';

/** highlight.js's kinds of token, with their colour on a light and on a dark ground. */
const COLOURS: Array<[kinds: string, light: string, dark: string]> = [
	['keyword doctag type deletion', '#a3194f', '#ff9ec2'],
	['string regexp addition', '#14622e', '#8fdca4'],
	['number literal symbol attr attribute variable meta', '#0b4fa8', '#8ec5ff'],
	['title name section built_in selector-tag selector-class selector-id', '#6530b0', '#d3b3ff'],
	['comment quote', '#54595f', '#b4bbc3'],
];

// The theme keeps its font, ground and frame. A doubled class outranks its layout of code.
const ROOT = `pre.${BLOCK}.${BLOCK}`;

export const STYLE =
	`${ROOT}{display:flex;align-items:start;gap:.5em;direction:ltr;text-align:left}` +
	`${ROOT}>code{display:flex;flex:1;min-width:0;overflow:visible;white-space:pre}` +
	`${ROOT}>code::before{content:attr(data-lines);content:attr(data-lines)/"";flex:none;margin-right:1em;text-align:right;opacity:.7}` +
	`${ROOT}>code>span{flex:1;min-width:0;overflow:auto hidden;tab-size:4}` +
	`${ROOT}>button{all:unset;flex:none;padding:.25em .6em;border:1px solid;border-radius:3px;font:13px/1.3 system-ui,sans-serif;cursor:pointer}` +
	`${ROOT}>button::before{content:attr(aria-label)}` +
	`${ROOT} :focus-visible{outline:2px solid;outline-offset:2px}` +
	`@media print{${ROOT}>button{display:none}${ROOT}>code::before{content:none}${ROOT}>code{white-space:pre-wrap}}` +
	COLOURS.map(([kinds, light, dark]) => {
		const tokens = `:is(${kinds.replace(/\S+/g, '.hljs-$&').replaceAll(' ', ',')})`;
		return `.${BLOCK} ${tokens}{color:${light}}.${DARK} ${tokens}{color:${dark}}`;
	}).join('');
