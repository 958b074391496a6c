import { LINE_EDITS, type TableEdit } from './lines';
import { merge, split } from './spans';

/** By the name of their action. */
export const TABLE_EDITS = {
	...LINE_EDITS,
	merge,
	split,
	delete: () => undefined,
} satisfies Record<string, TableEdit>;
