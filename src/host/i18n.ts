/** Translations come from WordPress where it is present, else from TinyMCE's language pack. */

const DOMAIN = 'verbatim-editor';

const translate = (text: string): string => window.tinymce?.translate?.(text) ?? text;

export function __(text: string): string {
	return window.wp?.i18n?.__(text, DOMAIN) ?? translate(text);
}

export function _n(single: string, plural: string, count: number): string {
	return (
		window.wp?.i18n?._n(single, plural, count, DOMAIN) ?? translate(count === 1 ? single : plural)
	);
}

/** Fills `%s` and `%d`, in order or by position (`%2$s`). */
export function sprintf(format: string, ...values: Array<string | number>): string {
	let next = 0;
	return format.replace(/%(?:(\d+)\$)?[sd]/g, (_, position?: string) =>
		String(values[position ? Number(position) - 1 : next++]),
	);
}
