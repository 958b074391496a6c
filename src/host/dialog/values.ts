import { withLineFeeds } from '../../core/line-ends';

/** A textarea turns CR and CRLF into LF. A field that differs in nothing else was not edited. */
export function keepUnedited<Values extends object>(initial: Values, current: Values): Values {
	const values = { ...initial, ...current };
	for (const name in initial) {
		const value = initial[name];
		if (typeof value === 'string' && withLineFeeds(value) === values[name]) {
			values[name] = value;
		}
	}
	return values;
}
