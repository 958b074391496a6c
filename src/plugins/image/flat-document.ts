/** A document as one text, in which a place is a number. That outlives undo and loads, as no range does. */

import { isElement, isText } from '../../core/sanitizer/dom';

export type Point = [node: Node, offset: number];

const [START, END] = ['\x01', '\x02'];
/** They come and go with the caret. */
const PASSING = '[data-mce-bogus=all],br[data-mce-bogus],[data-mce-caret],[data-mce-type=bookmark]';
/** No caret goes into these. */
const WHOLE = 'img,br,hr,[contenteditable=false]';

export class FlatDocument {
	text = '';
	/** Each text node and each end of an element, with the offset at which it starts. */
	readonly #starts: Array<[...Point, at: number]> = [];

	constructor(private readonly body: Node) {
		this.#read(body);
	}

	offsetOf(...point: Point): number {
		const range = new Range();
		range.setStart(...point);
		const own = this.#starts.find(([node]) => node === point[0] && isText(node));
		const next = this.#starts.find(([node, offset]) => range.comparePoint(node, offset) >= 0);
		return own ? own[2] + point[1] : (next?.[2] ?? this.text.length);
	}

	pointAt(offset: number): Point {
		const [node, from, at] = this.#starts.find(
			([one, , start]) => offset <= start + (isText(one) ? one.length : 0),
		) ?? [this.body, this.body.childNodes.length, offset];
		return [node, from + offset - at];
	}

	#read(parent: Node): void {
		parent.childNodes.forEach((node, index) => {
			if (isText(node)) {
				this.#starts.push([node, 0, this.text.length]);
				// Browsers swap the two kinds of space as one types.
				this.text += node.data.replaceAll('\u00a0', ' ');
			} else if (isElement(node) && !node.matches(PASSING)) {
				this.#starts.push([parent, index, this.text.length]);
				this.text += START;
				if (!node.matches(WHOLE)) {
					this.#read(node);
					this.#starts.push([node, node.childNodes.length, this.text.length]);
					this.text += END;
				}
			}
		});
	}
}
