export { LimitError } from '../limits';
export { sanitize, sanitizeNode } from '.';
export type { Removal, Rule, Rules, SanitizeOptions } from '.';
export { cleanPaste } from './paste';
export type { PasteOptions } from './paste/options';
export { presets } from './presets';
export { RuleError } from './rules';
