import { ALIAS, CHIP, LITERAL } from '../../core/source/marks';

const alias = (list: string) => list.replace(/\w+/g, `[${ALIAS}=$&]`);

const RULES = {
	'code,tt,kbd,samp': 'white-space:pre-wrap',
	'pre code': 'white-space:inherit',
	[`pre[${LITERAL}]`]:
		'white-space:pre-wrap;tab-size:4;padding:.6em .8em;border-radius:3px;background:#8882',
	// Formatting cannot be stored in a fence, so it must not show there.
	[`[${LITERAL}] :not(br):not(img):not([${CHIP}])`]: 'all:unset!important',
	[`[${CHIP}]`]:
		'margin:0 1px;padding:0 .5em;border:1px solid #8c8f94;border-radius:1em;' +
		'background:#f0f0f1;color:#2c3338;font:12px/1.6 Consolas,Monaco,monospace;white-space:nowrap;' +
		'direction:ltr;cursor:pointer',
	[`[${CHIP}]::after`]: `content:" " attr(aria-label)`,
	[`[${CHIP}][data-mce-selected]`]: 'outline:2px solid #2271b1',
	[`div[${ALIAS}]`]: 'outline:1px dashed #8c8f9488;outline-offset:2px',
	[`span[${ALIAS}]`]: 'outline:1px dashed #8c8f9488',
	[alias('b,strong,th,h1,h2,h3,h4,h5,h6')]: 'font-weight:bold',
	[alias('i,em')]: 'font-style:italic',
	[alias('a')]: 'text-decoration:underline',
	[alias('ul,ol')]: 'padding-inline-start:2.5em',
	[alias('li')]: 'display:list-item',
	[alias('tr')]: 'display:table-row',
	[alias('td,th')]: 'display:table-cell;padding:0 .5em',
};

// Written out, not with :is(), which the browser would have to try on every element of a long post.
export const STYLE = Object.entries(RULES)
	.map(
		([selector, declarations]) =>
			`${selector.replace(/^|,/g, '$&.mce-content-body ')}{${declarations}}`,
	)
	.join('');
