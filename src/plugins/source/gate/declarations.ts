import { Declarations } from '../../../core/source/declarations';

/** The field that php/Gate/Gate.php reads. */
export const DECLARATION = 'verbatim_declared';

/** Those of this page's user. */
export const declarations = new Declarations();
