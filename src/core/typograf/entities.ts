/** Character references without a DOM, through the table that typograf carries anyway. */
import Typograf from 'typograf';

const MARKUP: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const CACHE_LIMIT = 1000;

function converter(type: 'default' | 'name'): (text: string) => string {
	const known = new Map<string, string>();
	let typograf: Typograf | undefined;
	return (text) => {
		typograf ??= new Typograf({ locale: 'en-US', disableRule: '*', htmlEntity: { type } });
		const converted = known.get(text) ?? typograf.execute(text);
		if (known.size < CACHE_LIMIT) {
			known.set(text, converted);
		}
		return converted;
	};
}

const toCharacter = converter('default');
const toName = converter('name');

/** The character a reference stands for, unless it is unknown, a control or outside the BMP. */
export function decodeEntity(entity: string): string | undefined {
	const name = entity.slice(1, -1);
	if (name[0] === '#') {
		const code = Number(`0${name.slice(1)}`);
		return code >= 0x20 && code <= 0xffff ? String.fromCharCode(code) : undefined;
	}
	const character = MARKUP[name] ?? toCharacter(entity);
	return typeof character === 'string' && character.length === 1 ? character : undefined;
}

/** Writes what is neither ASCII nor a letter by name, or by number where HTML 4 has no name. */
export const encodeEntities = (text: string): string =>
	text.replace(/[^\p{ASCII}\p{L}\p{M}]/gu, (character) => {
		const named = toName(character);
		return named === character ? `&#${character.codePointAt(0)};` : named;
	});
