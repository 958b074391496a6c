/** The names in an editor option such as `plugins`: an array, or a string with spaces or commas. */
export const listedNames = (list: unknown): string[] =>
	(Array.isArray(list) ? list.join(' ') : String(list ?? '')).split(/[\s,]+/).filter(Boolean);
