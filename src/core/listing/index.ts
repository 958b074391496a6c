/**
 * A listing is a stretch of code with its details, in any notation: ours, a fence, or that of a
 * highlighter. This is the one reading of it. php/Listing/Reader.php is its twin, and
 * fixtures/listings.json holds the two to the same answers.
 */

import { withLineFeeds } from '../line-ends';
import { regions, type Region, type Syntax } from '../regions';
import { CODE_COLORER, HIGHLIGHTERS, TEX_SHORTCODES } from '../regions/shortcodes';
import { readContent, readText, type Content, type Spelling } from './content';
import { ALSO_SPOKEN, readsAsCode, trimmed, WORDS } from './doubt';
import { isSpoken } from './languages';
import {
	detailsIn,
	areForCode,
	tagSettings,
	wordSettings,
	type Details,
	type Settings,
} from './settings';

export type { Details } from './settings';

/** Each but the first three is the element of the highlighter of that name. */
export type Notation =
	| 'standard'
	| 'fence'
	| 'shortcode'
	| 'wp-syntax'
	| 'syntaxhighlighter'
	| 'crayon'
	| 'enlighter'
	| 'prettify'
	| 'codecolorer';

export interface Listing extends Details, Content {
	notation: Notation;
	isInline: boolean;
}

/** Any other highlighter's shortcode is named after its language. */
const GENERAL = /^(?:code|source|sourcecode|crayon|enlighter)$/;

const CLOSER = /^(?:<\/\w+\s*>|\[\/[^\]]+\]|[ \t]*[`~]{3,}[ \t]*)$/;
const WHOLE_CODE =
	/^[ \t\n]*(<code(?:[ \t\n][^<>]*)?>)((?:(?!<\/?code[ \t\n>])[^])*)<\/code>[ \t\n]*$/i;
const EDGE = String.raw`</?(?:blockquote|br|dd|div|hr|li|ol|ul|p|pre|table|td)(?:[ /][^<>]*)?>`;
const STARTS_LINE = new RegExp(String.raw`(?:^|\n|-->|</h[1-6]>|${EDGE})[ \t]*$`, 'i');
const ENDS_LINE = new RegExp(String.raw`^[ \t]*(?:$|[\r\n]|<!--|${EDGE})`, 'i');
const LOOK_AROUND = 300;

const isOn = (value = '') => /^(?:true|on|1)$/i.test(value);

function spellingIn(settings: Settings): Spelling {
	const said = settings.get('escaped') ?? settings.get('decode') ?? '';
	if (/^(?:false|off|0)$/i.test(said)) {
		return 'raw';
	}
	return isOn(said) ? 'escaped' : undefined;
}

function listing(notation: Notation, settings: Settings, code: string, isInline = false): Listing {
	const details = detailsIn(settings);
	return {
		notation,
		isInline,
		...details,
		...readContent(code, details.language, spellingIn(settings)),
	};
}

/** Code on one line that shares it with words is a part of their sentence. */
const isInSentence = (source: string, { start, end }: Region, code: string): boolean =>
	!code.includes('\n') &&
	!(
		STARTS_LINE.test(source.slice(Math.max(0, start - LOOK_AROUND), start)) &&
		ENDS_LINE.test(source.slice(end, end + LOOK_AROUND))
	);

/** Whether a `lang` attribute is a highlighter's, and not HTML's own. */
function namesCode(settings: Settings, code: string): boolean {
	const lang = settings.get('lang')?.toLowerCase();
	if (settings.has('line') || settings.has('escaped')) {
		return lang !== undefined;
	}
	return !!lang && !isSpoken(lang) && (!ALSO_SPOKEN.test(lang) || readsAsCode(code));
}

function notationOf(settings: Settings, code: string): Notation {
	const classes = ` ${settings.get('class') ?? ''} `;
	if (settings.has('brush') || settings.get('name') === 'code') {
		return 'syntaxhighlighter';
	} else if (classes.includes(' EnlighterJSRAW ') || settings.has('data-enlighter-language')) {
		return 'enlighter';
	} else if (classes.includes(' prettyprint ')) {
		return 'prettify';
	} else if (/ (?:lang|decode):/.test(classes)) {
		return 'crayon';
	}
	return namesCode(settings, code) ? 'wp-syntax' : 'standard';
}

/** Whether a `pre` with this start tag is read as raw code, if it looks like it. */
export const mayBeRaw = (tag: string): boolean =>
	['wp-syntax', 'crayon'].includes(notationOf(tagSettings(tag), '<'));

function readPre(tag: string, content: string): Listing {
	const settings = tagSettings(tag);
	const notation = notationOf(settings, content);
	const [, codeTag, code = content] = WHOLE_CODE.exec(content) ?? [];
	const language = tagSettings(codeTag ?? '<code>').get('language');
	if (notation === 'standard') {
		// A tooltip is no title, and a spoken language no language of code.
		['title', 'lang'].forEach((name) => settings.delete(name));
		const details = detailsIn(language ? settings.set('language', language) : settings);
		return { notation, isInline: false, ...details, html: code, isRaw: false };
	}
	if (settings.get('name') === 'code' && !settings.has('brush')) {
		// SyntaxHighlighter 1 wrote `class="js:firstline[3]"`.
		const [, brush = '', first = ''] =
			/^([^ :]*)(?:.*:firstline\[(\d+))?/.exec(settings.get('class') ?? '') ?? [];
		settings.set('brush', brush).set('first-line', first);
	}
	if (language && !detailsIn(settings).language) {
		settings.set('brush', language);
	}
	// Those that ran in the browser got their code as HTML.
	if (codeTag || (notation !== 'wp-syntax' && notation !== 'crayon')) {
		settings.set('escaped', 'true');
	}
	return listing(notation, settings, code);
}

function readShortcode(opener: string, code: string, isInline: boolean): Listing | undefined {
	const [, written = '', words = ''] = /^\[([\w#+-]+)([^]*)\]$/.exec(opener) ?? [];
	const name = written.toLowerCase();
	const settings = wordSettings(words);
	const [, modes = '', suffix = ''] = CODE_COLORER.exec(written) ?? [];
	if (
		TEX_SHORTCODES.has(name) ||
		name === 'codegroup' ||
		(WORDS.has(name) && !areForCode(settings) && !readsAsCode(code))
	) {
		return undefined;
	}
	// SyntaxHighlighter also takes `[code php]` and `[code ="php"]`.
	const [, bare = ''] = /^ +=?["']?([\w#+-]+)["']?(?: |$)/.exec(words) ?? [];
	const isLanguage = HIGHLIGHTERS.has(name) && !GENERAL.test(name);
	const language = suffix || (isLanguage ? name : !detailsIn(settings).language && bare);
	if (language) {
		settings.set('brush', language);
	}
	if (/e/i.test(modes)) {
		settings.set('escaped', String(modes.includes('e')));
	}
	const isSaidInline = modes.includes('i') || isOn(settings.get('inline'));
	return listing('shortcode', settings, code, isInline || isSaidInline);
}

function readFence(opener: string, code: string): Listing | undefined {
	const [, indent = '', mark = '', gap = '', name = '', words = ''] =
		/^([ \t]*)(`+|~+)([ \t]*)(?:\{?\.)?([\w#+.-]*(?![^ \t:,{}]))?([^]*)$/.exec(opener) ?? [];
	// Rows of tildes are ornaments too.
	const isOrnament = mark.startsWith('~') && (gap || !name) && !readsAsCode(code);
	if (isOrnament || />[ \t]*$/.test(words)) {
		return undefined;
	}
	const settings = wordSettings(words).set('brush', name);
	const [, marked] = /\{([\d, -]+)\}/.exec(words) ?? [];
	const lines = code.replace(new RegExp(`\\n[ \\t]{0,${indent.length}}`, 'g'), '\n').slice(1, -1);
	return {
		notation: 'fence',
		isInline: false,
		...detailsIn(marked ? settings.set('mark', marked) : settings),
		...readText(lines, undefined),
	};
}

function read(source: string, region: Region): Listing | undefined {
	const opener = source.slice(region.start, region.contentStart);
	const code = withLineFeeds(source.slice(region.contentStart, region.contentEnd));
	if (!CLOSER.test(source.slice(region.contentEnd, region.end))) {
		return undefined;
	} else if (region.kind === 'pre') {
		return readPre(opener, code);
	} else if (region.kind === 'fence') {
		return readFence(opener, code);
	} else if (region.kind === 'shortcode') {
		return readShortcode(opener, code, isInSentence(source, region, code));
	}
	const settings = tagSettings(region.kind === 'code' ? opener : '<code>');
	if (region.name !== 'code') {
		const isCrayon = region.name === 'span' && opener.includes('crayon-inline');
		return isCrayon ? listing('crayon', settings, code, true) : undefined;
	}
	const isInline = isOn(settings.get('inline')) || isInSentence(source, region, code);
	return namesCode(settings, code) ? listing('codecolorer', settings, code, isInline) : undefined;
}

/**
 * Authors put a bare `pre` or `code` around a listing, to keep Visual from eating its indentation.
 * One line in a `code` is rather a mention of the notation.
 */
function readWrapped(source: string, region: Region, syntax?: Syntax): Listing | undefined {
	const content = source.slice(region.contentStart, region.contentEnd);
	const inner = trimmed(content);
	const isWrapper = region.kind === 'pre' || (region.kind === 'code' && content.includes('\n'));
	const [only] = isWrapper && /^(?:\[|<code |<pre )/i.test(inner) ? regions(inner, syntax) : [];
	const wrapped = only?.start === 0 && only.end === inner.length ? read(inner, only) : undefined;
	return wrapped?.html && wrapped.notation !== 'standard'
		? { ...wrapped, isInline: false }
		: undefined;
}

/** The listing in a region of a source. There is none in doubt, nor in one that is empty or not properly closed. */
export function readListing(source: string, region: Region, syntax?: Syntax): Listing | undefined {
	const found = read(source, region);
	if (found && found.notation !== 'standard') {
		return found.html ? found : undefined;
	}
	return (!found?.language && readWrapped(source, region, syntax)) || found;
}
