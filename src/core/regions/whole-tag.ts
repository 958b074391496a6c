import { attributesOf, markupReader } from '../html/markup';
import type { Region } from './region';

/**
 * Returns a function that lets code which ends inside a quoted attribute take the rest of that tag
 * along. kses and browsers read the tag whole: were its rest respelled as prose, the quote would
 * stay open, and words further on could become attributes.
 */
export function tagCompleter(source: string): (code: Region) => Region {
	const readMarkup = markupReader(source);
	return (code) => {
		const at = source.slice(code.start, code.end).lastIndexOf('<');
		const tag = at < 0 ? undefined : readMarkup(code.start + at);
		if (tag?.type !== 'open' || tag.end <= code.end) {
			return code;
		}
		const text = source.slice(tag.start, tag.end);
		const cut = code.end - tag.start;
		const isInQuotes = attributesOf(text).some(
			({ start, end }) => start < cut && cut < end && `"'`.includes(text.charAt(end - 1)),
		);
		return isInQuotes ? { ...code, end: tag.end } : code;
	};
}
