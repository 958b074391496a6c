import { expect } from '@playwright/test';

/**
 * HTML with the letters that a browser reads for the references that protect code: three digits,
 * for an ASCII character other than `<` and `>`. Curled quotes and dashes stay references,
 * and so does all in a script or a style, where a browser decodes nothing.
 */
export const asRead = (html) =>
	html.replace(
		/<(script|style)\b[^]*?<\/\1>|&#(?!060|062)(0\d\d|1[01]\d|12[0-6]);/gi,
		(all, _, code) => (code ? String.fromCharCode(code) : all),
	);

/** What a filter makes of each source, byte for byte. */
export const renderExactly = (site, sources, { hook = 'the_content', setUp = '' } = {}) =>
	site.php(
		`${setUp} return array_map(fn ($text) => apply_filters('${hook}', $text), $input);`,
		sources,
	);

export const render = async (site, sources, options = {}) =>
	(await renderExactly(site, sources, options)).map(asRead);

/** Checks rows of a source and the HTML that it renders as. */
export async function expectRendered(site, rows, setUp = '', renderer = render) {
	const sources = rows.map(([source]) => source);
	const rendered = await renderer(site, sources, { setUp });
	rows.forEach(([source, html], index) => expect.soft(rendered[index].trim(), source).toBe(html));
}
