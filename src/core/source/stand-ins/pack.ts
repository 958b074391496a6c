/**
 * Source rides in an attribute, in a form that no parser, sanitizer or shortcode search takes for
 * markup. Stand-ins carry their own source, so they survive undo and a paste into another post.
 */

export const pack = (text: string): string =>
	text.replace(
		/[\0- "%&',<=>[\]\u00a0\ufeff]/g,
		(character) => `%${character.charCodeAt(0).toString(16)}.`,
	);

export const unpack = (packed: string): string =>
	packed.replace(/%([\da-f]{1,4})\./g, (_, code: string) =>
		String.fromCharCode(parseInt(code, 16)),
	);
