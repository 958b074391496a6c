import { INLINE_CODE } from '../../core/html/elements';
import { ALIAS, BOX, CHIP, LITERAL } from '../../core/source/stand-ins/marks';
import { CODE_TINT } from '../../host/code/blocks';

const alias = (list: string) => list.replace(/\w+/g, `[${ALIAS}=$&]`);

const RULES = {
	[[...INLINE_CODE].join()]: 'white-space:pre-wrap',
	'pre code': 'white-space:inherit',
	[`[${LITERAL}]`]: 'direction:ltr;unicode-bidi:isolate',
	[`pre[${LITERAL}]`]: `white-space:pre-wrap;tab-size:4;padding:.6em .8em;${CODE_TINT};text-align:start!important`,
	// Formatting cannot be stored in a fence, so it must not show there.
	[`[${LITERAL}] :not(br):not(img)`]: 'all:unset!important',
	[`img[${CHIP}]`]:
		'display:inline;float:none;max-width:100%;margin:0 1px;box-shadow:inset 0 0 0 1px #8c8f94;' +
		'border-radius:9px;background:#f0f0f1;vertical-align:middle;cursor:pointer',
	// Video sites' code gives a box its shape by padding, and has the frame fill that.
	[`[style*=padding][style*="%"][style*=relative]>[${CHIP}][alt^=iframe]:only-child`]:
		'position:absolute;inset:0;width:100%;height:100%;margin:0',
	[`a img[${CHIP}]`]: 'box-shadow:inset 0 0 0 2px #2271b1',
	[`[${BOX}]`]: 'margin:.4em 0;border-top:1px dashed #8c8f94;line-height:1',
	[`[${CHIP}][data-mce-selected],[${BOX}][data-mce-selected]`]: 'outline:2px solid #2271b1',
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
