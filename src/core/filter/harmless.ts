import { runningWord } from '../html/active';
import { names } from '../html/elements';
import { escapeAttribute } from '../html/entities';
import { changeTo, REMOVE, UNWRAP, type Judge, type StartTag } from './verdict';

/** They load programs that no sandbox holds, move the page's own, or read otherwise where scripts are on. */
const UNWRAPPED = names('applet base embed noscript object');
const ANIMATIONS = names('animate set');

function startsSomething({ name, attributes }: StartTag): boolean {
	if (ANIMATIONS.has(name)) {
		return /href|^\s*on/i.test(attributes.get('attributename') ?? '');
	}
	return UNWRAPPED.has(name) || (name === 'meta' && attributes.has('http-equiv'));
}

/** The word that makes an attribute run, if one does. */
export const whatRuns = ({ name, attributes }: StartTag, attribute: string): string | undefined =>
	runningWord(name, attribute, escapeAttribute(attributes.get(attribute) ?? ''));

/** Refuses what could run in the page that shows it. A frame with a web address is another page. */
export const harmless: Judge = (tag) => {
	if (tag.name === 'script') {
		return REMOVE;
	}
	const kept = [...tag.attributes].filter(([attribute]) => !whatRuns(tag, attribute));
	return startsSomething(tag) ? UNWRAP : changeTo(tag, new Map(kept));
};
