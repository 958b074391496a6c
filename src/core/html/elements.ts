/** What HTML itself says about element names. */

export const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const VOID = names(
	'area base br col embed hr img input keygen link meta param source track wbr',
);

/** Blocks that hold other blocks and need their end tag. */
export const CONTAINERS = names(
	'address article aside blockquote center details dialog div dl fieldset figure footer form ' +
		'header hgroup main menu nav ol search section table ul',
);

/** Blocks that hold a line of text and no other block. */
export const TEXT_BLOCKS = names('p h1 h2 h3 h4 h5 h6 pre summary legend');

export const BLOCKS: ReadonlySet<string> = new Set([
	...CONTAINERS,
	...TEXT_BLOCKS,
	...names('caption col colgroup dd dt figcaption hr li tbody td tfoot th thead tr'),
]);

/** Inline elements that wrap text. */
export const PHRASES = names(
	'a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark q rp rt ruby s ' +
		'samp small span strike strong sub sup time tt u var',
);

/** A `span` with one of these classes is code. */
export const CODE_SPANS = names('tt crayon-inline');

/** With those, these are code. Every other list of code elements is made from them. */
export const INLINE_CODE = names('code tt kbd samp');
export const CODE: ReadonlySet<string> = new Set(['pre', ...INLINE_CODE]);

/** Blocks that hold items or rows, and no text between them. */
export const STRUCTURES = names('ul ol dl table thead tbody tfoot tr colgroup');
