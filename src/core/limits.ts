/** The deepest nesting we edit or paste. Browsers flatten trees not much deeper than this. */
export const MAX_DEPTH = 256;

/** The input is too large or too deep to handle. Nothing was changed. */
export class LimitError extends RangeError {
	constructor(
		readonly limit: 'size' | 'depth' | 'count',
		message: string,
	) {
		super(message);
		this.name = 'LimitError';
	}
}
