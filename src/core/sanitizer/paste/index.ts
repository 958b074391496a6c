/**
 * Turns what other programs put on the clipboard into plain, meaningful HTML. First the habits of
 * each program are undone, then looks that carry meaning become elements; only then can the rules
 * drop the looks, and what they leave is tidied.
 */

import { applyRules } from '../apply';
import { dropComments, dropReservedAttributes, RESERVED } from '../dom';
import { floorInPlace, floorOrdinary, settle } from '../floor';
import type { Spare } from '../options';
import { parse, serialize } from '../parse';
import { presets } from '../presets';
import { compile, hasProcess, type Rules, type RuleSet } from '../rules';
import { keepLinkTargets } from './anchors';
import { makeCodeBlocks } from './code';
import { markEmphasis } from './emphasis';
import { keepGaps } from './gaps';
import { holdHouseElements } from './house';
import { dropLanguages, dropRepeatedLanguages, isFromOffice } from './language';
import { revealLazyImages } from './lazy-images';
import { dropUnseen, dropUnreachableMedia, trimEnvelope } from './leftovers';
import { markLayout } from './layout';
import { spellOutLigatures } from './ligatures';
import { makeLists } from './lists';
import { translateMath } from './math';
import type { PasteOptions, PastePolicy } from './options';
import { unwrapLonePhrase } from './phrase';
import { softenSpaces, tidySpaces } from './spaces';
import { translateStructure } from './structure';
import { applyStylesheet, readStylesheet, type Stylesheet } from './stylesheet';
import { decodeSymbolFonts, spellOutPictures } from './symbols';
import { tidyElements } from './tidy';

function findMeaning(
	root: HTMLElement,
	sheet: Stylesheet,
	rules: RuleSet,
	policy: PastePolicy,
): void {
	softenSpaces(root, policy);
	// Before items move, and inherit from other elements.
	markEmphasis(root, policy);
	makeLists(root, sheet, policy);
	decodeSymbolFonts(root, policy);
	keepGaps(root, rules, policy);
	dropRepeatedLanguages(root, policy);
	markLayout(root, rules, policy);
}

function dropLooks(root: HTMLElement, rules: RuleSet, policy: PastePolicy): void {
	// Ids that nothing links to are gone by now.
	applyRules(root, rules, { ...policy, keepIds: true, keepNbsp: policy.keepNbsp ?? true });
}

function tidy(root: HTMLElement, policy: PastePolicy): void {
	tidyElements(root, policy);
	tidySpaces(root, policy);
}

function parseClipboard(html: string, options: PasteOptions): HTMLElement {
	// Outside a table, a parser drops the tags of rows and cells.
	const root = parse(
		/^\s*(?:<meta[^>]*>\s*)?<t[rdh]\b/i.test(html) ? `<table>${html}` : html,
		options,
	);
	// First, as some scripts keep the address in an attribute that starts with data-wp.
	revealLazyImages(root);
	if (RESERVED.test(html)) {
		dropReservedAttributes(root);
	}
	return root;
}

/** Leaves what a reader of the original saw, in the elements that say what it was. */
function undoHabits(root: HTMLElement, html: string, options: PastePolicy): Stylesheet {
	const sheet = readStylesheet(root);
	if (html.includes('lang=') && isFromOffice(root)) {
		dropLanguages(root);
	}
	applyStylesheet(root, sheet);
	translateStructure(root, options);
	translateMath(root, html, options);
	spellOutPictures(root);
	dropUnreachableMedia(root, options);
	dropUnseen(root, options);
	trimEnvelope(root);
	makeCodeBlocks(root, options, sheet);
	unwrapLonePhrase(root, options);
	return sheet;
}

/** `translateMath` wrote it, from known names only. */
const spareMath: Spare = (element) => (element.localName === 'math' ? 'whole' : undefined);

/** Cleans clipboard HTML from Word, Google Docs, a spreadsheet, a web page or a code editor. */
export function cleanPaste(
	html: string,
	rules: Rules = presets.default,
	given: PasteOptions = {},
): string {
	const set = compile(rules);
	const root = parseClipboard(html, given);
	// A site whose own rules keep MathML gets it.
	const mathMl = given.mathMl ?? set.has('math');
	const sheet = undoHabits(root, html, { ...given, mathMl, html });
	const spare = mathMl && root.querySelector('math') ? spareMath : undefined;
	const options = holdHouseElements(root, set, { ...given, spare, html });
	keepLinkTargets(root, options);
	findMeaning(root, sheet, set, options);
	dropComments(root);

	const callsOut = hasProcess(set);
	if (callsOut) {
		floorInPlace(root, options);
	}
	dropLooks(root, set, options);
	if (callsOut) {
		dropReservedAttributes(root);
	}
	const isSafe = !callsOut && floorOrdinary(root, options);
	tidy(root, options);
	const again = (tree: HTMLElement) => {
		dropLooks(tree, set, { ...options, isRepeat: true });
		tidy(tree, options);
	};
	return spellOutLigatures(isSafe ? serialize(root) : settle(root, options, again));
}

/**
 * Cleans, in place, content that is in an editor already. Hidden text and images stay, and
 * DOMPurify does not run, as it would take the editor's stand-ins apart.
 */
export function cleanOwnContent(root: HTMLElement, rules: RuleSet, given: PastePolicy): void {
	const policy = holdHouseElements(root, rules, given);
	translateStructure(root, policy);
	findMeaning(root, new Map(), rules, policy);
	dropLooks(root, rules, policy);
	tidy(root, policy);
}
