/** Writes inherited alignment and direction on the blocks that stay, and makes paragraphs of the rest. */

import { BLOCKS, names } from '../../html/elements';
import { create, isBlank, isElement, isText, moveChildren, select, unwrap, wrap } from '../dom';
import type { RuleSet } from '../rules';
import { keyword, setAttribute, setStyle, styleOf } from '../style';
import type { PastePolicy } from './options';

interface Layout {
	align: string;
	dir: string;
	/** What the output inherits here, from the blocks that stay. */
	writtenAlign: string;
	writtenDir: string;
	keepsLines: boolean;
	/** The `lang` of a wrapper that does not stay, for the blocks in it. */
	lang?: string;
}

const HOLDS_TEXT = names('p h1 h2 h3 h4 h5 h6 li dt dd td th caption figcaption summary');
const HOLDS_PARTS = names('ol ul dl table thead tbody tfoot tr colgroup');

const side = (value: string) => /center|left|right|justify|start/.exec(value)?.[0];

function write(block: Element, layout: Layout): Layout {
	const { dir, writtenAlign, writtenDir } = layout;
	setAttribute(block, 'dir', dir === writtenDir ? '' : dir);
	if (layout.lang) {
		setAttribute(block, 'lang', block.getAttribute('lang') ?? layout.lang);
		layout = { ...layout, lang: undefined };
	}
	if (HOLDS_PARTS.has(block.localName)) {
		return { ...layout, writtenDir: dir };
	}
	const start = dir === 'rtl' ? 'right' : 'left';
	const align = layout.align === start || layout.align === 'start' ? '' : layout.align;
	setStyle(block, 'text-align', align === writtenAlign ? '' : align || start);
	return { ...layout, writtenAlign: align, writtenDir: dir };
}

function read(element: Element, outer: Layout): Layout {
	const name = element.localName;
	const style = styleOf(element);
	const dir = keyword(style, 'direction') || element.getAttribute('dir')?.toLowerCase() || '';
	const align = element.getAttribute('align')?.toLowerCase() ?? (name === 'center' ? name : '');
	const space = keyword(style, 'white-space-collapse') || keyword(style, 'white-space');
	const layout = {
		...outer,
		dir: /^(?:ltr|rtl|auto)$/.test(dir) ? dir : outer.dir,
		keepsLines: space ? /pre|break/.test(space) : outer.keepsLines,
	};
	if (name === 'table' || name === 'img') {
		// These are placed as a whole, whatever the alignment of text in them.
		const place = keyword(style, 'float') + align + (name === 'img' ? '' : outer.align);
		const kept = name === 'img' ? /left|right/ : /center|right/;
		setAttribute(element, 'align', kept.exec(side(place) ?? '')?.[0]);
		layout.align = outer.writtenAlign;
	} else if (BLOCKS.has(name)) {
		layout.align = side(keyword(style, 'text-align')) ?? side(align) ?? outer.align;
	}
	return layout;
}

function breakLines(text: Text, parent: Element): void {
	const [first = '', ...lines] = text.data.split('\n');
	for (const line of lines.reverse()) {
		text.after(create(parent, 'br'), line);
	}
	text.data = first;
}

/** Editors cannot hold a link around blocks, so each of the blocks gets the link. */
function moveLinkInside(link: Element): void {
	const blocks = `${[...BLOCKS]}`;
	for (const block of select(link, `${[...HOLDS_TEXT]}`)) {
		if (!block.querySelector(blocks)) {
			const inner = link.cloneNode();
			link.removeAttribute('id');
			moveChildren(block, inner);
			block.append(inner);
		}
	}
	unwrap(link);
}

export function markLayout(root: Element, rules: RuleSet, policy: PastePolicy): void {
	/** Tells whether the element is, or holds, a block. */
	function visit(element: Element, outer: Layout): boolean {
		const name = element.localName;
		const isBlock = BLOCKS.has(name);
		const spared = element === root ? 'tag' : policy.spare?.(element);
		if (spared === 'whole' || name === 'pre') {
			return isBlock;
		}
		const stays = rules.has(name) || HOLDS_PARTS.has(name);
		const hasOwn = !spared && (element.hasAttributes() || /^(?:center|table)$/.test(name));
		let layout = hasOwn ? read(element, outer) : outer;
		if (hasOwn && isBlock && !stays && element.hasAttribute('lang')) {
			layout.lang = element.getAttribute('lang') ?? '';
		}
		const differs =
			layout.lang || layout.align !== layout.writtenAlign || layout.dir !== layout.writtenDir;
		if (isBlock && stays && !spared && (hasOwn || differs)) {
			layout = write(element, layout);
		}

		const runs: ChildNode[][] = [[]];
		for (let node = element.firstChild; node; node = node.nextSibling) {
			if (isElement(node) && visit(node, layout)) {
				runs.push([]);
				continue;
			}
			if (layout.keepsLines && isText(node) && node.data.includes('\n') && !HOLDS_PARTS.has(name)) {
				breakLines(node, element);
			}
			runs.at(-1)?.push(node);
		}

		const holdsBlock = runs.length > 1;
		const dissolves = isBlock && !stays && !spared && !HOLDS_TEXT.has(name);
		const isMixed =
			holdsBlock && !HOLDS_TEXT.has(name) && !HOLDS_PARTS.has(name) && name !== 'figure';
		for (const run of dissolves || isMixed ? runs : []) {
			if (!run.every(isBlank)) {
				write(wrap(run, create(root, 'p')), layout);
			}
		}
		if (hasOwn && !isBlock) {
			setAttribute(element, 'dir', holdsBlock || layout.dir === outer.dir ? '' : layout.dir);
		}
		if (holdsBlock && name === 'a' && !spared) {
			blockLinks.push(element);
		}
		return isBlock || holdsBlock;
	}

	const blockLinks: Element[] = [];
	const writtenDir = policy.direction ?? 'ltr';
	const dir = root.getAttribute('dir')?.toLowerCase() === 'rtl' ? 'rtl' : writtenDir;
	visit(root, { align: '', dir, writtenAlign: '', writtenDir, keepsLines: false });
	blockLinks.forEach(moveLinkInside);
}
