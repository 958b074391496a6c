import { closestCode } from '../../regions';
import { isCode } from '../apply';
import { isBlock, isElement, isText, SHOW_TEXT } from '../dom';
import type { Policy } from '../options';
import { selectUnspared } from './spared';

const PADDING =
	'span[style*="mso-spacerun"],span[style*="mso-tab-count"],.Apple-converted-space,.EOP';

/** Where a no-break space is wanted: in "10 km" and around French punctuation. */
const DELIBERATE = /[\d«§№]\xa0|\xa0[:;!?»%€–—]/;

/** Makes plain spaces of the no-break ones that programs write to keep a space from collapsing. */
export function softenSpaces(root: Element, policy: Policy): void {
	const walker = root.ownerDocument.createTreeWalker(root, SHOW_TEXT);
	const beside = (text: Text, step: 'previousNode' | 'nextNode') => {
		walker.currentNode = text;
		return walker[step]()?.nodeValue ?? '';
	};
	for (const span of selectUnspared(root, 'span', policy)) {
		const text = span.firstChild;
		if (!isText(text) || !text.data.includes('\xa0') || closestCode(span)) {
			continue;
		}
		const { data } = text;
		if (span.matches(PADDING)) {
			text.data = data.replaceAll('\xa0', ' ');
		} else if (span.matches('.NormalTextRun') || (data === '\xa0' && !span.hasAttributes())) {
			// Word Online and Chromium do it at the edges of a run.
			const around =
				beside(text, 'previousNode').slice(-1).padEnd(1) +
				data +
				beside(text, 'nextNode').charAt(0);
			text.data = data.replace(/^\xa0|\xa0$/g, (space, at: number) =>
				DELIBERATE.test(around.slice(at, at + 3)) ? space : ' ',
			);
		}
	}
}

const UNTIDY = /[\t\n\r]|[ \xa0]{2}/;
const SPACES = /[\t\n\r \xa0]{2,}|[\t\n\r]/g;
const isSpace = (character?: string) => character === ' ' || character === '\xa0';

/**
 * Collapses white space outside code, and trims spaces and line breaks from the edges of blocks. A
 * no-break space stays where it is the only thing between two words.
 */
export function tidySpaces(root: Element, { spare }: Policy): void {
	// A paste that is only a phrase continues the line it lands in.
	let atStart = [...root.children].some(isBlock);
	const isPhrase = !atStart;
	let afterBreak = false;
	/** The text that the line so far ends with, if its last character is a space. */
	let spaced: Text | undefined;
	let breaks: Element[] = [];

	const endLine = () => {
		spaced?.deleteData(spaced.length - 1, 1);
		spaced = undefined;
	};
	const endBlock = () => {
		endLine();
		breaks.forEach((lineBreak) => lineBreak.remove());
		breaks = [];
		atStart = true;
	};
	const noteContent = () => {
		atStart = afterBreak = false;
		spaced = undefined;
		breaks.length = 0;
	};

	function tidyText(text: Text): void {
		const { data } = text;
		let tidy = UNTIDY.test(data) ? data.replace(SPACES, ' ') : data;
		if (isSpace(tidy[0]) && (atStart || afterBreak || spaced)) {
			tidy = tidy.slice(1);
			if (spaced?.data.endsWith('\xa0')) {
				spaced.replaceData(spaced.length - 1, 1, ' ');
			}
		}
		if (tidy !== data) {
			text.data = tidy;
		}
		if (tidy) {
			noteContent();
			spaced = isSpace(tidy.at(-1)) ? text : undefined;
		}
	}

	function visit(parent: Element): void {
		let next;
		for (let node = parent.firstChild; node; node = next) {
			next = node.nextSibling;
			if (isText(node)) {
				tidyText(node);
			} else if (isElement(node)) {
				const isWhole = spare?.(node) === 'whole' || isCode(node);
				if (isBlock(node)) {
					endBlock();
					if (!isWhole) {
						visit(node);
					}
					endBlock();
				} else if (node.localName === 'br' && !isWhole) {
					endLine();
					afterBreak = true;
					if (atStart) {
						node.remove();
					} else {
						breaks.push(node);
					}
				} else if (isWhole || node.localName === 'img') {
					noteContent();
				} else {
					visit(node);
				}
			}
		}
	}

	visit(root);
	if (!isPhrase) {
		endBlock();
	}
}
