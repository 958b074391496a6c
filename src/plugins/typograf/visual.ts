import type { Editor } from 'tinymce';
import { findChanges, type Changes, type TypografOptions } from '../../core/typograf';
import { applyEdits, distribute, editedSpans, shiftOffset } from '../../core/edits';
import type { Edit } from '../../core/edits';
import { edit } from '../../host/edit';
import { outline, type Slice } from './outline';

function editsByNode(edits: Edit[], slices: Slice[]): Map<Node, Edit[]> {
	const byNode = new Map<Node, Edit[]>();
	distribute(edits, slices, ({ node, offset, start: from, end: to }, { start, end, text }) => {
		// An escaped character is longer in the outline than in its node.
		const isEscaped = to > from && '&<'.includes(node.data.charAt(offset));
		const at = (position: number) => offset + (isEscaped ? Math.min(position, 1) : position);
		const ofNode = byNode.get(node) ?? [];
		ofNode.push({ start: at(start), end: at(end), text });
		byNode.set(node, ofNode);
	});
	return byNode;
}

/** Changes text nodes in place, as one undo step, and passes on where the new characters are. */
export function typesetEditor(
	editor: Editor,
	options: TypografOptions,
	highlight: (ranges: StaticRange[]) => void,
): Changes {
	const range = editor.selection.getRng();
	const { source, slices, selected } = outline(editor.getBody(), range);
	// Nodes hold characters. How they are spelled is decided when they are saved.
	const changes = findChanges(source, { ...options, entities: false }, selected);
	if (!changes.edits.length) {
		return changes;
	}

	const byNode = editsByNode(changes.edits, slices);
	const moved = (node: Node, offset: number) =>
		[node, shiftOffset(offset, byNode.get(node) ?? [])] as const;
	const start = moved(range.startContainer, range.startOffset);
	const end = moved(range.endContainer, range.endOffset);
	const isForward = editor.selection.isForward();
	edit(editor, () => {
		byNode.forEach((edits, node) => (node.nodeValue = applyEdits(node.nodeValue ?? '', edits)));
		const kept = editor.dom.createRng();
		kept.setStart(...start);
		kept.setEnd(...end);
		editor.selection.setRng(kept, isForward);
	});

	highlight(
		[...byNode].flatMap(([node, edits]) =>
			editedSpans(edits).map(
				({ start: startOffset, end: endOffset }) =>
					new StaticRange({ startContainer: node, startOffset, endContainer: node, endOffset }),
			),
		),
	);
	return changes;
}
