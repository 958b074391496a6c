import { BLOCKS, CODE, PHRASES } from '../../src/core/html/elements';
import { shield, takeBaseline } from '../../src/core/source';
import { USUAL_ROOT } from '../../src/core/source/dialect';

const PARENTS = {
	li: /^[ou]l$/,
	td: /^tr$/,
	th: /^tr$/,
	tr: /^t(?:able|head|body|foot)$/,
	tbody: /^table$/,
	dt: /^dl$/,
	dd: /^dl$/,
};
const ONLY_CHILDREN = /^(?:[oud]l|table|tbody|thead|tfoot|tr)$/;

export const dialect = (autop) => ({
	autop,
	syntax: {},
	figureShortcode: 'caption',
	customElements: new Map(),
	holdsElement: (name, parent) =>
		PARENTS[name]?.test(parent) ??
		(!ONLY_CHILDREN.test(parent) &&
			(BLOCKS.has(name) || PHRASES.has(name) || /^(?:img|br)$/.test(name))),
	root: USUAL_ROOT,
	holdsNestedCode: true,
	heldAttributes: (_, attributes) =>
		attributes.filter(({ name }) => /^(?:alt|class|href|id|src|style|title|width)$/.test(name)),
	showsComment: () => false,
	synonyms: new Map(),
	restyled: new Set(),
	withoutAdditions: (attributes) => attributes,
	placeholder: '',
	protect: (html) => html,
	isTransient: () => false,
});

function render(html) {
	const root = document.createElement('div');
	root.innerHTML = html;
	for (const node of textNodes(root).filter(
		(one) => !one.parentElement.closest([...CODE].join()),
	)) {
		node.data = node.data.replace(/[ \t\r\n]+/g, ' ');
	}
	return root;
}

/** The simplest possible editor: a `div` whose parser and serializer are the DOM's own, but for loose white space. */
export function openPlain(source, autop = true) {
	const { blocks, html } = shield(source, dialect(autop));
	const root = render(html(true));
	const baseline = takeBaseline(source, blocks, root, dialect(autop));
	const onFailure = (error) => {
		throw error;
	};
	const unwrapFigure = (text) => text.replace(/<p>(\[caption[^]*?\[\/caption\])<\/p>/g, '$1');
	const host = { serialize: (nodes) => nodes, save: unwrapFigure, onFailure };
	return { root, baseline, save: (options = {}) => baseline.save({ ...host, ...options }) };
}

export function textNodes(root) {
	const walker = document.createTreeWalker(root, window.NodeFilter.SHOW_TEXT);
	const nodes = [];
	while (walker.nextNode()) {
		nodes.push(walker.currentNode);
	}
	return nodes;
}
