/**
 * Stock WordPress as the oracle: the same seeded keys and commands are played in a stock editor and
 * in ours, and readers must get the same page. The tests and the benchmark both use this.
 */
import type { Page } from '@playwright/test';
import fc from 'fast-check';
import { align } from '../../src/core/align';
import { excerptsAtDifference } from './excerpts';
import type { Site } from './wordpress';

type Command = [name: string, value?: string];
type Action = { press: string } | { type: string } | { command: Command };

interface Edit {
	/** `at` is a share of the post's letters, and `edge` moves it to that end of its block. */
	place: { at: number; edge: '' | 'space' | 'start' | 'end' };
	/** How many letters are selected. */
	extent?: number;
	actions: Action[];
}

export type Step = Edit | { switchesTabs: true };
type Pair = [stock: string, ours: string];
type Editors = [stock: Page, ours: Page];

export interface Session {
	source: string;
	steps: Step[];
}

/** What a selection touches. */
interface Surroundings {
	pre: boolean;
	/** A fence, or a shortcode that holds code. */
	literal: boolean;
	inlineCode: boolean;
	/** It starts or ends in a table's cell, and does not stay in it. */
	edgeOfCell: boolean;
	/** Its paragraph in stock goes on into such a literal, which is a block of its own in ours. */
	paragraphWithLiteral: boolean;
	/** A comment is in it, or between it and the next letter on either side. */
	comment: boolean;
}

export interface Outcome extends Session {
	saved: Pair;
	pages: Pair;
	/** Of the last step, if that was an edit. */
	touched?: Surroundings;
	/** Whether any step's selection crossed the edge of a cell. */
	crossedCells: boolean;
}

/** For a must-use plugin: an address with `stock` in its query gets an editor without our plugins. */
export const STOCK_SWITCH = `add_filter('verbatim_editor_config', fn ($config) => isset($_GET['stock']) ? ['plugins' => []] : $config, 99);`;

const press = (...keys: string[]): Action[] => keys.map((key) => ({ press: key }));
const command = (...args: Command): Action[] => [{ command: args }];

const AT_A_CARET: Action[][] = [
	...['x', ' ', 'so ', ' and', '  ', 'a & b<c', 'é.'].map((type) => [{ type }]),
	...[['Enter'], ['Enter', 'Enter'], ['Shift+Enter'], ['Shift+Enter', 'Shift+Enter']].flatMap(
		(keys) => [press(...keys), [...press(...keys), { type: 'New words ' }]],
	),
	...[['Backspace'], ['Delete'], ['Backspace', 'Backspace'], ['Tab']].map((keys) => press(...keys)),
	[...press('Control+b'), { type: 'bold' }],
];
const ON_A_SELECTION: Action[][] = [
	...['Backspace', 'Delete', 'Enter', 'Control+b', 'Control+i'].map((key) => press(key)),
	[{ type: 'y' }],
	command('Strikethrough'),
	command('RemoveFormat'),
	command('mceInsertLink', 'https://example.test/?a=1&b=2'),
	command('unlink'),
];
const ON_BLOCKS: Action[][] = [
	...['InsertUnorderedList', 'InsertOrderedList', 'mceBlockQuote'].map((name) => command(name)),
	...['JustifyCenter', 'JustifyRight', 'Indent', 'Outdent'].map((name) => command(name)),
	...['h2', 'h3', 'p'].map((name) => command('FormatBlock', name)),
];

const place = fc.record<Edit['place']>({
	at: fc.nat(999).map((thousandths) => thousandths / 1000),
	edge: fc.constantFrom('', '', 'space', 'start', 'end'),
});
const extent = fc.constantFrom(1, 4, 12, 60, 200);
const step: fc.Arbitrary<Step> = fc.oneof(
	{ weight: 5, arbitrary: fc.record({ place, actions: fc.constantFrom(...AT_A_CARET) }) },
	{
		weight: 3,
		arbitrary: fc.record({ place, extent, actions: fc.constantFrom(...ON_A_SELECTION) }),
	},
	{ weight: 2, arbitrary: fc.record({ place, actions: fc.constantFrom(...ON_BLOCKS) }) },
	{ weight: 1, arbitrary: fc.record({ place, extent, actions: fc.constantFrom(...ON_BLOCKS) }) },
	{ weight: 1, arbitrary: fc.constant({ switchesTabs: true }) },
);

export const randomEdits = (seed: number, count: number) =>
	fc.sample(fc.array(step, { minLength: 1, maxLength: 3 }), {
		seed,
		numRuns: count,
		unbiased: true,
	});

/**
 * Runs in the page. It counts letters only, as the two editors may hold other white space. A `span`
 * names the first and the last letter outright.
 */
function select({ place: { at, edge }, extent: length = 0, span }: Edit & { span?: number[] }) {
	const editor = window.tinymce!.get('content')!;
	const walker = editor.getDoc().createTreeWalker(editor.getBody(), window.NodeFilter.SHOW_TEXT);
	interface Letter {
		node: Text;
		block: Element | null;
		start: number;
		end: number;
	}
	const letters: Letter[] = [];
	while (walker.nextNode()) {
		const node = walker.currentNode as Text;
		const block = editor.dom.getParent(node, editor.dom.isBlock);
		const found = node.parentElement?.isContentEditable ? node.data.matchAll(/\S/gu) : [];
		for (const { 0: letter, index } of found) {
			letters.push({ node, block, start: index, end: index + letter.length });
		}
	}
	let index = Math.floor(at * letters.length);
	const way = edge === 'start' ? -1 : 1;
	const staysAt = ({ node, block, end }: Letter) =>
		!edge || letters[index + way]?.block !== block || (edge === 'space' && node.data[end] === ' ');
	while (letters[index] && !staysAt(letters[index]!)) {
		index += way;
	}
	const [from = index, to = Math.min(index + length, letters.length - 1)] = span ?? [];
	const [first, last] = [letters[from], letters[to]];
	const range = editor.getDoc().createRange();
	editor.focus();
	if (first && last) {
		range.setStart(first.node, edge === 'start' ? first.start : first.end);
		if (length) {
			range.setEnd(last.node, last.end);
		} else {
			range.collapse(true);
		}
		editor.selection.setRng(range);
	}
	const touches = (selector: string) =>
		[...editor.getBody().querySelectorAll(selector)].some((one) => range.intersectsNode(one));
	const wider = editor.getDoc().createRange();
	wider.selectNodeContents(editor.getBody());
	const [previous, next] = [letters[from - 1], letters[to + 1]];
	if (previous) {
		wider.setStart(previous.node, previous.end);
	}
	if (next) {
		wider.setEnd(next.node, next.start);
	}
	const comments = editor
		.getDoc()
		.createTreeWalker(wider.cloneContents(), window.NodeFilter.SHOW_COMMENT);
	const selected = {
		letters: letters.map(({ node, start, end }) => node.data.slice(start, end)).join(''),
		span: [from, to],
		lettersInBlocks: letters.filter(({ block }) => block && range.intersectsNode(block)).length,
		touched: {
			pre: touches('pre'),
			literal: touches('[data-verbatim-literal]'),
			inlineCode: touches(':is(code,tt,kbd,samp):not(pre *)'),
			paragraphWithLiteral: touches(
				'pre[data-verbatim-literal] + *, :has(+ pre[data-verbatim-literal])',
			),
			edgeOfCell:
				editor.dom.getParent(range.startContainer, 'td,th') !==
				editor.dom.getParent(range.endContainer, 'td,th'),
			comment: Boolean(comments.nextNode()),
		},
	};
	editor.nodeChanged();
	return selected;
}

function load(source: string) {
	const editor = window.tinymce!.get('content')!;
	(editor.getElement() as HTMLTextAreaElement).value = source;
	editor.load();
	editor.undoManager.clear();
	editor.undoManager.add();
}

/** Without WordPress's caret markers and timers, which would move the focus during later keys. */
function switchTabs() {
	const editor = window.tinymce!.get('content')!;
	editor.hide();
	editor.show();
}

const save = () => window.tinymce!.get('content')!.save();

const runCommand = ([name, value]: Command) =>
	void window.tinymce!.get('content')!.execCommand(name, false, value);

function perform(page: Page, action: Action) {
	if ('command' in action) {
		return page.evaluate(runCommand, action.command);
	}
	return 'press' in action ? page.keyboard.press(action.press) : page.keyboard.type(action.type);
}

export const loadSource = (page: Page, source: string) => page.evaluate(load, source);

export async function playSteps(page: Page, steps: Step[]) {
	for (const one of steps) {
		if ('switchesTabs' in one) {
			await page.evaluate(switchTabs);
			continue;
		}
		await page.evaluate(select, one);
		for (const action of one.actions) {
			await perform(page, action);
		}
	}
}

/** Selects in stock, and the same letters in ours, which shows more: the tags in a fence, say. */
async function selectAlike([stock, ours]: Editors, edit: Edit): Promise<Surroundings> {
	const [model, own] = await Promise.all([
		stock.evaluate(select, edit),
		ours.evaluate(select, edit),
	]);
	const origins = align([...own.letters], [...model.letters]);
	const span = model.span.map((at) => Math.max(0, ...origins.slice(0, at + 1)));
	const isThere = !own.letters || String(span) === String(own.span);
	const { touched, lettersInBlocks } = isThere
		? own
		: await ours.evaluate(select, { ...edit, span });
	return {
		...touched,
		paragraphWithLiteral: touched.paragraphWithLiteral && model.lettersInBlocks > lettersInBlocks,
		// Only stock has comments as such.
		comment: model.touched.comment,
	};
}

async function play(editors: Editors, session: Session) {
	const inBoth = <Result>(act: (page: Page) => Promise<Result>) =>
		Promise.all([act(editors[0]), act(editors[1])]);
	let touched: Surroundings | undefined;
	let crossedCells = false;
	await inBoth((page) => loadSource(page, session.source));
	for (const one of session.steps) {
		if ('switchesTabs' in one) {
			touched = undefined;
			await inBoth((page) => page.evaluate(switchTabs));
			continue;
		}
		touched = await selectAlike(editors, one);
		crossedCells ||= touched.edgeOfCell;
		for (const action of one.actions) {
			await inBoth((page) => perform(page, action));
		}
	}
	return { ...session, touched, crossedCells, saved: await inBoth((page) => page.evaluate(save)) };
}

/** Runs in the page: each text as a browser reads it, but for unseen white space and attribute order. */
export const asRead = (texts: string[]) =>
	texts.map((html) => {
		const { body } = new window.DOMParser().parseFromString(`<body>${html}`, 'text/html');
		for (const element of body.querySelectorAll('*')) {
			[...element.attributes]
				.sort((one, other) => one.name.localeCompare(other.name))
				.forEach((one) => element.setAttributeNode(element.removeAttributeNode(one)));
		}
		return body.innerHTML
			.split(/(<pre[^]*?<\/pre>)/)
			.map((part, index) =>
				index % 2
					? part.replace(/[ \t]+(?=<\/pre>)/, '')
					: part
							.replace(/[ \t\n]+/g, ' ')
							.replace(
								/ ?(<\/?(?:p|br|div|[oud]l|li|d[dt]|h[1-6r]|blockquote|t[a-z]+|figure)\b[^>]*>) ?/g,
								'$1',
							)
							.trim(),
			)
			.join('');
	});

/** Those of some posts that a stock editor gives back as they are. */
export async function keptByStock(stock: Page, posts: string[]) {
	const kept: string[] = [];
	for (const post of posts) {
		await loadSource(stock, post);
		if ((await stock.evaluate(save)) === post) {
			kept.push(post);
		}
	}
	return kept;
}

/** Plays each session in both editors, and renders what they save. */
export async function playSessions(
	{ php }: Site,
	editors: Editors,
	sessions: Session[],
): Promise<Outcome[]> {
	const results: Array<Omit<Outcome, 'pages'>> = [];
	for (const session of sessions) {
		results.push(await play(editors, session));
	}
	const rendered = await php<string[]>(
		`set_time_limit(0);
		setup_postdata($GLOBALS['post'] = get_post(1));
		// Which images load lazily, and the ids of galleries, depend on what was rendered before.
		remove_filter('the_content', 'wp_filter_content_tags', 12);
		add_filter('post_gallery', fn () => '<div>gallery</div>');
		return array_map(fn ($text) => apply_filters('the_content', $text), $input);`,
		results.flatMap(({ saved }) => saved),
	);
	const pages = await editors[0].evaluate(asRead, rendered);
	return results.map((result, index) => ({
		...result,
		pages: pages.slice(index * 2, index * 2 + 2) as Pair,
	}));
}

export const differs = ({ saved, pages }: Outcome) =>
	saved[0] !== saved[1] && pages[0] !== pages[1];

export function describeDifference({ steps, pages }: Outcome) {
	const [stock, ours] = excerptsAtDifference(...pages, 70).map((text) => JSON.stringify(text));
	return `${JSON.stringify(steps)}\n  stock: ${stock}\n  ours:  ${ours}`;
}
