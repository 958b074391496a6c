import { isElement, moveChildren, select, unwrap, wrap } from '../../core/sanitizer/dom';
import { cleanOwnContent } from '../../core/sanitizer/paste';
import { joinTwins } from '../../core/sanitizer/paste/tidy';
import { checkTree, parse } from '../../core/sanitizer/parse';
import { compile } from '../../core/sanitizer/rules';
import { __, type Host } from '../../host';
import { inEachCell } from '../../host/cells';
import { edit } from '../../host/edit';
import { reportCleanUpFailure } from './notices';
import { holdSelection } from './selection';
import { optionsOf, rulesOf } from './settings';
import { isEditors, spare } from './spare';
import { forEachRun, indexOf } from './stretch';

const NOTICE_MS = 3000;

const htmlOf = (node: Node) => (isElement(node) ? node.outerHTML : node.nodeValue);

/** Cleans the selected part of `copy`, a copy of the body, or all of it. */
function cleanCopy(host: Host, copy: Element, range: Range): void {
	const body = host.editor.getBody();
	const rules = compile(rulesOf(host));
	const options = optionsOf(host, body);
	const inCopy = (node: Node): Node =>
		node === body ? copy : (inCopy(node.parentNode as Node).childNodes[indexOf(node)] as Node);
	const { startContainer, startOffset, endContainer, endOffset } = range;

	const seams = forEachRun(
		copy,
		[
			[inCopy(startContainer), startOffset],
			[inCopy(endContainer), endOffset],
		],
		(run, parent) => {
			// It has the parent's name, so that list items and cells are cleaned as what they are.
			const holder = wrap(run, copy.ownerDocument.createElement(parent.localName));
			const dir = parent.closest('[dir]')?.getAttribute('dir') ?? options.direction;
			cleanOwnContent(holder, rules, {
				...options,
				direction: dir === 'rtl' ? dir : 'ltr',
				spare,
				isEditors,
				// A symbol that we do not know would become a letter.
				onLostNotation(font) {
					throw new RangeError(font);
				},
			});
			unwrap(holder);
		},
	);
	seams.forEach(joinTwins);
}

/** Makes `body` hold what `copy` does. Unchanged blocks stay, as an embed reloads when it is moved. */
function swapChanged(body: Element, copy: Element, kept: Map<Node, ChildNode>): void {
	let next = body.firstChild;
	const removeUntil = (stop: Node | null) => {
		while (next && next !== stop) {
			const stale = next;
			next = next.nextSibling;
			stale.remove();
		}
	};
	for (const node of [...copy.childNodes]) {
		const original = kept.get(node);
		if (original) {
			removeUntil(original);
			next = original.nextSibling;
		} else {
			body.insertBefore(node, next);
		}
	}
	removeUntil(null);
}

/** Says whether anything changed, or nothing if it failed. */
function cleanSelection(host: Host): boolean | undefined {
	const { editor } = host;
	const body = editor.getBody();
	const selected = editor.selection.getRng();
	const range = selected.cloneRange();
	if (range.collapsed || !body.contains(range.commonAncestorContainer)) {
		range.selectNodeContents(body);
	}

	// Work on a copy, so that a failure leaves the post as it was.
	const copy = parse('');
	moveChildren(copy.ownerDocument.importNode(body, true), copy);
	const originals = [...body.childNodes];
	const pairs = [...copy.childNodes].map((node, at) => [node, originals[at] as ChildNode] as const);
	try {
		checkTree(copy);
		cleanCopy(host, copy, range);
	} catch (error) {
		reportCleanUpFailure(host, error);
		return undefined;
	}

	const kept = new Map(
		pairs.filter(
			([node, original]) => node.parentNode === copy && htmlOf(node) === htmlOf(original),
		),
	);
	if (kept.size === originals.length && kept.size === copy.childNodes.length) {
		return false;
	}
	// TinyMCE would save its cached copy of a style in place of the cleaned one.
	for (const element of select(copy, '[data-mce-style]').filter((one) => !spare(one))) {
		element.removeAttribute('data-mce-style');
	}
	const reselect = holdSelection(body, selected);
	edit(editor, () => {
		swapChanged(body, copy, kept);
		if (!body.firstChild) {
			editor.dom.add(body, 'p', {}, '<br data-mce-bogus="1">');
		}
		editor.selection.setRng(reselect());
	});
	return true;
}

/** Applies the paste rules to the selection, or to the post where nothing is selected. */
export function cleanUp(host: Host): void {
	const results = inEachCell(host.editor, () => cleanSelection(host));
	if (results.includes(true)) {
		host.notify({ type: 'success', text: __('Formatting cleaned up.'), timeoutMs: NOTICE_MS });
	} else if (!results.includes(undefined)) {
		host.notify({ type: 'info', text: __('There was nothing to clean up.'), timeoutMs: NOTICE_MS });
	}
}
