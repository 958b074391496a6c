export { LimitError } from '../limits';
export { sanitize, sanitizeNode } from '.';
export type { Removal, Rule, Rules, SanitizeOptions } from '.';
export { cleanPaste, type PasteOptions } from './paste';
export { presets } from './presets';
export { RuleError } from './rules';
