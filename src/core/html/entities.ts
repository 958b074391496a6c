const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escapeCharacter = (character: string) => ESCAPES[character] ?? character;

export const escapeText = (text: string): string => text.replace(/[&<>]/g, escapeCharacter);

export const escapeAttribute = (text: string): string => text.replace(/[&<>"]/g, escapeCharacter);

/** A character reference with its semicolon, the only form WordPress leaves unescaped. */
export const ENTITY = /&(?:[a-z][a-z\d]{1,31}|#\d{1,8}|#x[\da-f]{1,8});/gi;

const CACHE_LIMIT = 5000;
const decoded = new Map<string, string>();
let decoder: HTMLTextAreaElement | undefined;

// The DOM already holds the table of 2,000 names, so we do not bundle one.
function decodeEntity(entity: string): string {
	let text = decoded.get(entity);
	if (text === undefined) {
		decoder ??= document.createElement('textarea');
		// The dot keeps a decoded line feed from being dropped as a leading newline.
		decoder.innerHTML = `.${entity}`;
		text = (decoder.textContent ?? '').slice(1);
		if (decoded.size < CACHE_LIMIT) {
			decoded.set(entity, text);
		}
	}
	return text;
}

/** Needs a global `document`. */
export const decodeEntities = (html: string): string =>
	html.includes('&') ? html.replace(ENTITY, decodeEntity) : html;

/** In an attribute, a browser also reads a number that has no semicolon. */
export const decodeAttribute = (value: string): string =>
	value.includes('&')
		? decodeEntities(value.replace(/&#(x?)0*((?<=x0*)[\da-f]+|\d+);?/gi, '&#$1$2;'))
		: value;

/** Keeps a search for shortcodes from finding any. */
export const escapeBrackets = (html: string): string =>
	html.replace(/[[\]]/g, (bracket) => `&#${bracket.charCodeAt(0)};`);
