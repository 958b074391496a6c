import { attributeOf, tokenize, type Tag } from '../html/markup';
import { OpenElements, opensElement } from '../html/nesting';
import { MAX_DEPTH } from '../limits';
import { scan, type Token } from '../regions';
import { parseStyle } from '../sanitizer/style';
import { maxImageWidth, placesOfClasses, readHouse, wordsOf, type HouseStyle } from './declaration';
import { isDescribed, pixels } from './images';
import { matchesPath, type OpenElement } from './selectors';

export interface Breach {
	/** From 1. It is 0 for a malformed entry of the config. */
	line: number;
	rule:
		| 'config'
		| 'unknown-class'
		| 'misplaced-class'
		| 'inline-style'
		| 'table-headers'
		| 'image-width'
		| 'image-alt';
	reason: string;
}

interface CheckedElement extends OpenElement {
	/** A table is in breach until one of its cells is a header. */
	pending?: Breach;
}

type Finding = [rule: Breach['rule'], reason: string];

/** The classes that WordPress and our own buttons write. */
const BUILT_IN =
	/^(?:(?:wp|size|attachment|has|lang|language)-.+|align(?:left|right|center|none|wide|full)|tweet-link(?:-no-url)?|tt|notypo)$/i;

/** The tags of a post that are markup. Of code, that is only the tag around it. */
function tagsIn(html: string): Tag[] {
	const isTag = (token: Token): token is Tag => token.type === 'open' || token.type === 'close';
	return scan(html).flatMap((token) => {
		if (token.type !== 'region') {
			return isTag(token) ? token : [];
		}
		const { kind, start, contentStart, contentEnd, end } = token;
		const parts =
			kind === 'raw'
				? [[contentStart, contentEnd]]
				: [
						[start, contentStart],
						[contentEnd, end],
					];
		return parts.flatMap(([from, to]) => tokenize(html.slice(from, to), from).filter(isTag));
	});
}

function* checkClasses(path: OpenElement[], places: Map<string, string[]>): Generator<Finding> {
	const { name, classes = [] } = path.at(-1) ?? {};
	for (const one of classes) {
		const selectors = places.get(one);
		if (BUILT_IN.test(one)) {
			continue;
		} else if (!selectors) {
			yield ['unknown-class', `The class "${one}" on <${name}> is not in the house style.`];
		} else if (!selectors.some((selector) => matchesPath(path, selector))) {
			yield [
				'misplaced-class',
				`The class "${one}" is meant for ${selectors.join(', ')}, not for this <${name}>.`,
			];
		}
	}
}

function* checkImage(tag: string, maxWidth: number): Generator<Finding> {
	const source = attributeOf(tag, 'src') ?? '';
	const width = pixels(
		parseStyle(attributeOf(tag, 'style') ?? '').get('width') ?? attributeOf(tag, 'width'),
	);
	if (width > maxWidth) {
		yield [
			'image-width',
			`The image "${source}" is ${width} pixels wide, and the most is ${maxWidth}.`,
		];
	}
	if (!isDescribed((name) => attributeOf(tag, name))) {
		yield [
			'image-alt',
			`The image "${source}" has no alt text that describes it, and is not marked as decorative.`,
		];
	}
}

/** Lists the places where a post breaks a house style, in the order of their lines. Needs no DOM. */
export function checkHouseStyle(html: string, config: HouseStyle = {}): Breach[] {
	const house = readHouse(config);
	const places = placesOfClasses(house);
	const breaches = house.malformed.map(({ list, name }): Breach => ({
		line: 0,
		rule: 'config',
		reason: `The entry "${name}" of ${list} is malformed, and was left out.`,
	}));
	const elements = new OpenElements<CheckedElement>();
	const cleared = new Set<Breach | undefined>();
	let [line, counted] = [1, 0];

	for (const token of tagsIn(html)) {
		const { type, name, start, end } = token;
		elements.endAt(token);
		if (type === 'close') {
			continue;
		}
		line += html.slice(counted, start).split('\n').length - 1;
		counted = start;
		const { path } = elements;
		const tag = html.slice(start, end);
		const element: CheckedElement = { name, classes: wordsOf(attributeOf(tag, 'class')) };
		const findings = [
			...checkClasses([...path, element], places),
			...(name === 'img' ? checkImage(tag, maxImageWidth(config)) : []),
		];
		const style = attributeOf(tag, 'style')?.trim();
		if (style && !house.templates.some(({ content }) => content.includes(tag))) {
			findings.push(['inline-style', `<${name}> has the inline style "${style}".`]);
		}
		findings.forEach(([rule, reason]) => breaches.push({ line, rule, reason }));
		if (name === 'table' && attributeOf(tag, 'role') !== 'presentation') {
			element.pending = { line, rule: 'table-headers', reason: 'The table has no header cells.' };
			breaches.push(element.pending);
		} else if (name === 'th') {
			cleared.add(path.filter((one) => one.name === 'table').at(-1)?.pending);
		}
		if (opensElement(token) && path.length < MAX_DEPTH) {
			elements.open(element);
		}
	}
	return breaches.filter((breach) => !cleared.has(breach));
}
