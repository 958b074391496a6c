/**
 * The attributes that mark stand-ins in the editor's document. None of them is ever stored. The
 * first three decide what is, so their values are sealed, and mean nothing without the seal.
 */

/** On an `img`: the source of something that cannot be edited visually. */
export const CHIP = 'data-verbatim-chip';

/**
 * On `pre` or `code`: the text is source itself (a fence, a code shortcode), delimiters included,
 * and is stored as typed or escaped. It holds no markup. The value is the region's kind, and says which.
 */
export const LITERAL = 'data-verbatim-literal';

/** On any element: how its tags were written, with the attributes that the editor would drop. */
export const RIDER = 'data-verbatim-tag';

/** On a `span`, `div` or `code` that stands in for an element the editor cannot hold: its name. */
export const ALIAS = 'data-verbatim-name';

/** On the non-editable `div` around a chip that stands for a block. */
export const BOX = 'data-verbatim-box';
