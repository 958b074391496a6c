import { INLINE_CODE } from '../html/elements';
import type { Rule, Rules } from './rules';

/** Rules that keep meaning, and as much of the looks as the arguments allow. */
function preset(blockStyles: string, inlineStyles: string, keepsDetail: boolean): Rules {
	const detail = (list: string) => (keepsDetail ? `,${list}` : '');
	const inline = (attributes = ''): Rule => ({
		valid_styles: inlineStyles,
		valid_classes: '',
		valid_attributes: `dir,lang,${attributes}`,
		no_empty: true,
	});
	const block = (attributes = ''): Rule => ({ ...inline(attributes), valid_styles: blockStyles });
	const bare = (attributes = ''): Rule => ({ ...inline(attributes), valid_styles: '' });

	const phrases: Rules = {
		[`strong,em,del,s,sub,sup,span,bdi${detail('u,mark,cite,q,dfn,var,bdo,ruby,rt,rp')}`]: inline(),
		[[...INLINE_CODE, 'br'].join()]: bare(),
		[`a${detail('abbr')}`]: inline(`href${detail('title')}`),
		b: { convert_to: 'strong' },
		i: { convert_to: 'em' },
		strike: { convert_to: 'del' },
		img: bare(`src,alt${detail('title,width,height,align')}`),
	};
	return {
		...phrases,
		h1: { convert_to: 'h2' },
		'p,h2,h3,h4,h5,h6,blockquote,dl,dt,dd,caption,figcaption,summary': block(),
		details: bare('open'),
		'ul,hr,figure': bare(),
		ol: bare('type,start,reversed'),
		li: block('value'),
		// The class of a code block names its language.
		pre: {
			...bare(),
			valid_elements: { code: { valid_styles: '', valid_attributes: '' }, br: bare() },
		},
		table: bare(detail('align')),
		// An empty cell holds its column in place.
		'thead,tbody,tfoot,tr': { ...bare(), no_empty: false },
		'td,th': { ...block('colspan,rowspan,scope'), no_empty: false },
	};
}

const COLOURS = 'color,background-color';

/** The rules behind the three levels of paste strictness. */
export const presets: Readonly<Record<'strict' | 'default' | 'loose', Rules>> = {
	strict: preset('', '', false),
	default: preset('text-align', '', true),
	loose: preset(`text-align,${COLOURS}`, COLOURS, true),
};
