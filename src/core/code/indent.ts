import type { Edit } from '../edits';

const lineStart = (text: string, offset: number): number =>
	offset && text.lastIndexOf('\n', offset - 1) + 1;

/** A text's own step: its smallest indentation by spaces, unless it uses tabs or neither. */
export function spaceStepOf(text: string): string | undefined {
	// One space is the middle of a comment, not a level.
	const spaces = /^\t/m.test(text) ? null : text.match(/^ {2,8}(?=\S)/gm);
	return spaces?.reduce((least, one) => (one.length < least.length ? one : least));
}

export function newLine(text: string, start: number, end: number): Edit[] {
	const [indentation] = /^[ \t\u00a0]*/.exec(text.slice(lineStart(text, start), start)) ?? [''];
	return [{ start, end, text: `\n${indentation}` }];
}

/** One edit for each line that the selection touches. `edit` gets the line's text. */
function editLines(
	text: string,
	start: number,
	end: number,
	edit: (line: string) => [removed: number, added: string],
): Edit[] {
	let at = lineStart(text, start);
	// A selection that ends at the start of a line leaves that line out.
	const last = text.indexOf('\n', Math.max(start, end - 1));
	return text
		.slice(at, last < 0 ? undefined : last)
		.split('\n')
		.map((line) => {
			const [removed, added] = edit(line);
			const from = at;
			at += line.length + 1;
			return { start: from, end: from + removed, text: added };
		})
		.filter((one) => one.text || one.end > one.start);
}

export function indent(text: string, start: number, end: number, step: string): Edit[] {
	return start === end
		? [{ start, end, text: step }]
		: editLines(text, start, end, (line) => [0, line && step]);
}

export function outdent(text: string, start: number, end: number, step: string): Edit[] {
	const level = new RegExp(`^(?:\t|[ \u00a0]{1,${step === '\t' ? 4 : step.length}})`);
	return editLines(text, start, end, (line) => [level.exec(line)?.[0].length ?? 0, '']);
}
