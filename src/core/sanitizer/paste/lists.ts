/**
 * Word writes list items as paragraphs, Word Online as one list each, and Google Docs and
 * LibreOffice put lists directly into lists. Each such item is taken out with its level and
 * numbering, and put at the end of the list before it, which is made or nested as needed.
 */

import { create, isBlank, isComment, isElement, moveChildren, neighbour, select } from '../dom';
import type { Policy } from '../options';
import { keyword, setAttribute, styleOf, writeStyle } from '../style';
import { LIST_TYPES, readMarker, type Numbering } from './numbering';
import { selectUnspared } from './spared';
import type { Stylesheet } from './stylesheet';

/** A list's level, and the numbering that its next item should have. */
interface OpenList extends Numbering {
	level: number;
	/** Word's name for the list. */
	id?: string;
}

const MAX_LEVEL = 32;
const openLists = new WeakMap<Element, OpenList>();

const isList = (node: Node | null): node is HTMLElement =>
	isElement(node) && /^[ou]l$/.test(node.localName);

const cssType = (element: Element | null) =>
	LIST_TYPES.get(element ? keyword(styleOf(element), 'list-style-type') : '');

/** The numbering of the first item of a real list. */
function numberingOf(list: Element): Numbering {
	if (list.localName === 'ul') {
		return { type: '' };
	}
	const firstItem = [...list.children].find((child) => !isList(child)) ?? null;
	const start = parseInt(list.getAttribute('start') ?? '', 10);
	const type = cssType(firstItem) ?? cssType(list) ?? (list.getAttribute('type') || '1');
	return { type, number: isNaN(start) ? 1 : start };
}

function stateOf(list: Element, level: number): OpenList {
	let state = openLists.get(list);
	if (!state) {
		const { type, number } = numberingOf(list);
		state = { level, type, number: number && number + list.childElementCount };
		openLists.set(list, state);
	}
	return state;
}

/** Adds an item to the lists that end just before `position`. */
function place(
	item: Element,
	position: Element,
	{ level, id }: Pick<OpenList, 'level' | 'id'>,
	read: (expected?: Numbering) => Numbering,
): void {
	let parent: Element | null = null;
	let list: Node | null = neighbour(position, 'previousSibling');
	let depth = 1;
	while (isList(list) && stateOf(list, depth).level < Math.min(level, MAX_LEVEL)) {
		depth = stateOf(list, depth).level + 1;
		parent = list.lastElementChild;
		list = parent?.lastElementChild ?? null;
	}
	const open = isList(list) ? stateOf(list, depth) : undefined;
	const { type, number } = read(open);
	const isSameList = type ? (number ?? open?.number) === open?.number : (open?.id ?? id) === id;
	if (!isList(list) || open?.type !== type || open.level > level || !isSameList) {
		const started = create(position, type ? 'ol' : 'ul');
		setAttribute(started, 'type', type === '1' ? '' : type);
		setAttribute(started, 'start', number === 1 ? '' : number?.toString());
		// Bullets go on the side that the list's own direction says.
		setAttribute(started, 'dir', item.getAttribute('dir') ?? position.getAttribute('dir'));
		if (parent) {
			parent.append(started);
		} else {
			position.before(started);
		}
		list = started;
	}
	list.appendChild(item);
	openLists.set(list as Element, {
		level,
		id,
		type,
		number: number === undefined ? number : number + 1,
	});
}

/** Removes and gives the marker. Only what Word itself flagged as one counts, never the text. */
function takeMarker(paragraph: Element): string {
	const inner = select(paragraph, '*');
	let nodes: ChildNode[] = inner.filter((one) => keyword(styleOf(one), 'mso-list') === 'ignore');
	for (const { childNodes } of nodes.length ? [] : [paragraph, ...inner]) {
		const children = [...childNodes];
		const find = (text: string, from: number) =>
			children.findIndex((node, at) => at > from && isComment(node) && node.data.includes(text));
		const start = find('!supportLists', -1);
		if (start >= 0) {
			nodes = children.slice(start + 1, Math.max(find('endif', start), 0));
			break;
		}
	}
	nodes.forEach((node) => node.remove());
	return nodes
		.map((node) => (isComment(node) ? '' : node.textContent))
		.join('')
		.trim();
}

function fromParagraph(paragraph: HTMLElement, sheet: Stylesheet): void {
	const [, id, level] = /(l\d+)\s+level(\d+)/.exec(keyword(styleOf(paragraph), 'mso-list')) ?? [];
	// Word's list styles keep `mso-list` in the style sheet, and their level in the class.
	const styleLevel = /^MsoList(?:Bullet|Number)(\d?)/.exec(paragraph.className)?.[1];
	const marker = level || styleLevel !== undefined ? takeMarker(paragraph) : '';
	if (!level && !marker) {
		return;
	}
	const definition = sheet.get(`@list ${id}:level${level}`);
	const format = definition ? keyword(definition, 'mso-level-number-format') || 'decimal' : '';
	const item = create(paragraph, 'li');
	for (const name of ['dir', 'align', 'id']) {
		setAttribute(item, name, paragraph.getAttribute(name));
	}
	writeStyle(
		item,
		[...styleOf(paragraph)].filter(([name]) => /^(?:text-align|direction)$|color$/.test(name)),
	);
	moveChildren(paragraph, item);
	place(item, paragraph, { level: Number(level ?? styleLevel) || 1, id }, (expected) =>
		readMarker(marker, format, expected),
	);
	paragraph.remove();
}

function fromList(list: Element, position: Element, depth: number): void {
	const first = numberingOf(list);
	let { number } = first;
	for (const child of [...list.childNodes].filter((node) => !isBlank(node))) {
		if (isList(child)) {
			fromList(child, position, depth + 1);
			continue;
		}
		const isItem = isElement(child) && child.localName === 'li';
		const item = isItem ? child : create(position, 'li');
		if (!isItem) {
			item.append(child);
		}
		const level = Number(item.getAttribute('data-aria-level')) || depth;
		place(item, position, { level }, () => ({ type: first.type, number }));
		number = number === undefined ? number : number + 1;
	}
}

export function makeLists(root: Element, sheet: Stylesheet, policy: Policy): void {
	const selector = 'ol,ul,li,p[style*="mso-list"],p[class^="MsoList"]';
	for (const element of selectUnspared(root, selector, policy)) {
		if (element.localName === 'p') {
			fromParagraph(element, sheet);
		} else if (isList(element.parentNode) || element.hasAttribute('reversed')) {
			// It is in place, went with the list around it, or counts in a way that must not be redone.
		} else if (element.localName === 'li') {
			const position = create(root, 'span');
			element.before(position);
			place(element, position, { level: 1 }, () => ({ type: '' }));
			position.remove();
		} else if (
			[...element.children].some(
				(child) => isList(child) || child.hasAttribute('data-aria-level'),
			) ||
			(element.hasAttribute('start') && isList(neighbour(element, 'previousSibling')))
		) {
			fromList(element, element, 1);
			element.remove();
		} else if (element.localName === 'ol') {
			const { type, number } = numberingOf(element);
			setAttribute(element, 'type', type === '1' ? '' : type);
			setAttribute(element, 'start', number === 1 ? '' : `${number}`);
		}
	}
}
