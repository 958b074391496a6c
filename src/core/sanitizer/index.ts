import DOMPurify from 'dompurify';
import type { Rules } from './rules';

export type { Rule, Rules } from './rules';

/** Returns `html` with nothing in it that could run. */
export const sanitize: (html: string, rules?: Rules) => string = (html) => DOMPurify.sanitize(html);
