import type { Editor } from 'tinymce';
import { applyEdits } from '../../../core/edits';
import { allOf, filterHtml, harmless } from '../../../core/filter';
import { BLOCKS } from '../../../core/html/elements';
import { tokenize } from '../../../core/html/markup';
import { LimitError } from '../../../core/limits';
import type { Grammar } from '../../../core/source';
import { isBareText, readBlocks } from '../../../core/source/load/pieces';
import { configOf } from '../../config';
import { grammarOf } from '../../dialect';
import { rootOf } from '../../dialect/root';
import { schemaJudges } from './schema-judge';

const countBlocks = (html: string): number =>
	tokenize(html).filter((token) => token.type === 'open' && BLOCKS.has(token.name)).length;

/** The runs of text at the top level that no element holds. */
function looseText(source: string, grammar: Grammar) {
	return readBlocks(source, grammar)
		.filter(({ pieces }) => isBareText(pieces))
		.filter(({ pieces }) => pieces.some(({ type }) => type === 'text'))
		.map(({ start, end }) => ({ start, end, text: source.slice(start, end) }));
}

/** As in TinyMCE, text that has lost its block gets a paragraph. */
function withRootBlocks(editor: Editor, before: string, after: string, grammar: Grammar): string {
	const name = editor.options.get('forced_root_block');
	const hasParagraphs = editor.schema.isValid(name) && rootOf(editor).paragraph;
	if (!hasParagraphs || countBlocks(after) >= countBlocks(before)) {
		return after;
	}
	try {
		const old = new Set(looseText(before, grammar).map(({ text }) => text));
		const freed = looseText(after, grammar).filter(({ text }) => !old.has(text));
		return applyEdits(
			after,
			freed.map((run) => ({ ...run, text: `<${name}>${run.text}</${name}>` })),
		);
	} catch (error) {
		if (error instanceof LimitError) {
			return after;
		}
		throw error;
	}
}

/** Gives the function that applies an app's filters to a source. With none set, it changes nothing. */
export function filterOf(editor: Editor): (source: string) => string {
	const config = configOf(editor);
	const judges = [...schemaJudges(editor), ...(config.keep_scripts === false ? [harmless] : [])];
	const grammar = { ...grammarOf(config), autop: false };
	const filter = (source: string) => filterHtml(source, allOf(...judges), grammar.syntax);
	// Apps ask for the same content many times.
	let last = { source: '', result: '' };
	return (source) => {
		if (judges.length && source !== last.source && source !== last.result) {
			const result = filter(source);
			last = {
				source,
				result:
					result === source ? result : filter(withRootBlocks(editor, source, result, grammar)),
			};
		}
		return judges.length ? last.result : source;
	};
}
