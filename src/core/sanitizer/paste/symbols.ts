/** Pictures and fonts that stand for characters become those characters. */

import { isElement, isText, select } from '../dom';
import { keyword, perStyle, setStyle } from '../style';
import type { PastePolicy } from './options';
import { selectUnspared, styledWith } from './spared';

/** From the code point that each string starts at. A space is a place with no character. */
type Encoding = Record<number, string>;

const FONTS: Record<string, Encoding> = {
	symbol: {
		0x21: '!∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
		0xa1: 'ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑',
		0xf1: '⟩∫',
	},
	wingdings: {
		0x21: '✏✂✁    ☎✆✉✉',
		0x3f: '✍ ✌ 👍👎☜☞☝☟✋☺😐☹💣☠⚐ ✈☼ ❄',
		0x6c: '●❍■□ ❑❒⬧⧫◆❖⬥⌧',
		0x9e: '·•',
		0xa1: '○  ◉◎ ▪◻ ✦★',
		0xd8: '➢      ←→↑↓    ←➔↑↓    ⇦⇨⇧⇩⬄⇳      ✗✓☒☑',
	},
	webdings: { 0x61: '✓', 0x72: '✕' },
};

const SYMBOL_FONT = /^["' ]*(symbol|w[ie][nb]g?dings(?: \d)?)["' ]*(?:,|$)/;
const EMOJI =
	/^(?:\p{Extended_Pictographic}|\p{Regional_Indicator}|[#*\d]\uFE0F?\u20E3)[\p{Emoji}\p{Emoji_Component}]*$/u;
/** A larger picture of an emoji is an illustration. */
const EMOJI_PIXELS = 72;

const styledFamily = perStyle((style) => keyword(style, 'font-family'));
const familyOf = (element: Element): string =>
	styledFamily(element) || (element.getAttribute('face')?.toLowerCase() ?? '');

function characterIn(font: string, written: string): string | undefined {
	// Word may move them to U+F0xx.
	const code = written.charCodeAt(0) % 0xf000;
	const [from = '', characters = ''] =
		Object.entries(FONTS[font] ?? {})
			.filter(([start]) => Number(start) <= code)
			.at(-1) ?? [];
	return code === 0x20 ? ' ' : [...characters][code - Number(from)]?.trim() || undefined;
}

function decode(parent: Element, font: string, policy: PastePolicy): void {
	for (const node of parent.childNodes) {
		if (isText(node)) {
			node.data = node.data.replace(/[!-~\xa1-\xff\uf020-\uf0ff]/g, (written) => {
				const character = characterIn(font, written);
				if (!character) {
					policy.onLostNotation?.(font);
				}
				return character ?? written;
			});
		} else if (isElement(node) && !familyOf(node)) {
			decode(node, font, policy);
		}
	}
}

/** In Word's Symbol font, `m` is a mu. Run it after lists have been made, whose markers use these fonts. */
export function decodeSymbolFonts(root: Element, policy: PastePolicy): void {
	const selector = [...styledWith(['ymbol', 'YMBOL', 'dings'], policy), 'font[face]'].join();
	const found = selectUnspared(root, selector, policy).flatMap((element) => {
		const [, font] = SYMBOL_FONT.exec(familyOf(element)) ?? [];
		return font ? [[element, font] as const] : [];
	});
	found.forEach(([element, font]) => decode(element, font, policy));
	for (const [element] of found) {
		setStyle(element, 'font-family', '');
		element.removeAttribute('face');
	}
}

const tick = (isChecked: boolean): string => (isChecked ? '☑ ' : '☐ ');

/** Task-list ticks and emoji. */
export function spellOutPictures(root: Element): void {
	for (const element of select(root, 'img[alt],input[type],li[aria-checked]')) {
		const read = (name: string) => element.getAttribute(name) ?? '';
		if (element.localName === 'li') {
			// Google Docs draws the box as a picture.
			element.querySelector(':scope>img')?.remove();
			(element.querySelector('p') ?? element).prepend(tick(read('aria-checked') === 'true'));
		} else if (element.localName === 'input') {
			const isBox = /^(?:checkbox|radio)$/i.test(read('type'));
			element.replaceWith(isBox ? tick(element.hasAttribute('checked')) : ' ');
		} else {
			const alt = read('alt').trim();
			const isEmoji = EMOJI.test(alt) || /(?:^|[\s-])(?:emoji|smiley)(?![\w-])/.test(read('class'));
			if (alt && isEmoji && !(Number(read('width')) > EMOJI_PIXELS)) {
				element.replaceWith(alt);
			}
		}
	}
}
