import { BLOCKS, PHRASES } from '../../src/core/html/elements';
import { shield, takeBaseline, withBoundaries } from '../../src/core/source';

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
	customElements: new Map(),
	holdsElement: (name, parent) =>
		PARENTS[name]?.test(parent) ??
		(!ONLY_CHILDREN.test(parent) &&
			(BLOCKS.has(name) || PHRASES.has(name) || /^(?:img|br)$/.test(name))),
	holdsAttribute: (_, name) => /^(?:alt|class|href|id|src|style|title|width)$/.test(name),
	showsComment: () => false,
});

function render(html) {
	const root = document.createElement('div');
	root.innerHTML = html;
	return root;
}

/** The simplest possible editor: a `div` whose parser and serializer are the DOM's own. */
export function openPlain(source, autop = true) {
	const blocks = shield(source, dialect(autop));
	const root = render(withBoundaries(blocks));
	const codec = { serialize: (nodes) => nodes.join(''), reload: (html) => render(html).innerHTML };
	const baseline = takeBaseline(source, blocks, root, dialect(autop), codec);
	const onFailure = (error) => {
		throw error;
	};
	return { root, baseline, save: () => baseline.save({ onFailure }) };
}

export function textNodes(root) {
	const walker = document.createTreeWalker(root, window.NodeFilter.SHOW_TEXT);
	const nodes = [];
	while (walker.nextNode()) {
		nodes.push(walker.currentNode);
	}
	return nodes.filter((node) => !node.parentElement.closest('[data-verbatim-chip]'));
}
