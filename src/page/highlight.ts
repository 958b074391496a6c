/** The readers' script. It brings the frames of php/Code/Frame.php to life: colours, numbers and Copy. */

import { enableCopy } from './copy';
import { markLines } from './lines';

interface Highlighter {
	registerLanguage: (name: string, grammar: unknown) => void;
	highlight: (
		code: string,
		options: { language: string; ignoreIllegals: true },
	) => { value: string };
}

declare global {
	/** Both come from plain scripts, which unlike modules need no CORS header from a CDN. */
	interface Window {
		verbatimEditorHighlighter?: Highlighter;
		verbatimEditorGrammars?: Record<string, unknown>;
	}
}

const FRAME = 'verbatim-code';
const OTHER_HIGHLIGHTERS = ['Prism', 'hljs', 'EnlighterJS', 'PR', 'Rainbow', 'SyntaxHighlighter'];
/** Some grammars would hold the page up for seconds on more. */
const MAX_COLOURED_LENGTH = 100_000;

/** WordPress may have put pictures in the place of emoji. */
function textOf(node: Node): string {
	if (node instanceof HTMLImageElement || node instanceof HTMLBRElement) {
		return 'alt' in node ? node.alt : '\n';
	}
	return node instanceof Text ? node.data : [...node.childNodes].map(textOf).join('');
}

function hasLightText(element: Element): boolean {
	// A canvas reads every notation of colour.
	const context = document.createElement('canvas').getContext('2d');
	Object.assign(context ?? {}, { fillStyle: window.getComputedStyle(element).color });
	context?.fillRect(0, 0, 1, 1);
	const [red = 0, green = 0, blue = 0] = context?.getImageData(0, 0, 1, 1).data ?? [];
	return red * 0.3 + green * 0.6 + blue * 0.1 > 128;
}

function colour(code: Element, text: string, language = ''): void {
	const { verbatimEditorHighlighter: highlighter, verbatimEditorGrammars: grammars } = window;
	const grammar = grammars?.[language];
	// Links and emphasis that the author put into the code are worth more than colours.
	const isPlain = !code.querySelector(':not(br,.emoji)');
	if (highlighter && grammar && isPlain && text.length <= MAX_COLOURED_LENGTH) {
		highlighter.registerLanguage(language, grammar);
		code.innerHTML = highlighter.highlight(text, { language, ignoreIllegals: true }).value;
	}
}

/** Code that overflows scrolls by keyboard too, and fades where there is more. */
function showScrolling(code: HTMLElement, label = ''): void {
	const update = () => {
		const hidden = code.scrollWidth - code.clientWidth;
		code.classList.toggle(
			`${FRAME}-more`,
			hidden - code.scrollLeft > 1 && code.matches(':dir(ltr)'),
		);
		if (hidden > 0) {
			Object.assign(code, { tabIndex: 0, role: 'group', ariaLabel: label });
		}
	};
	new ResizeObserver(update).observe(code);
	code.addEventListener('scroll', update);
}

function enhance(block: HTMLElement, bar: HTMLElement): void {
	const code = block.firstElementChild as HTMLElement;
	const text = textOf(code);
	enableCopy(bar.firstElementChild as HTMLButtonElement, text);
	colour(code, text, block.dataset.grammar);
	if (block.dataset.digits || block.dataset.line) {
		markLines(code, block.dataset);
	}
	showScrolling(code, bar.dataset.title || bar.dataset.label);
}

function start(): void {
	// An element's id is a global too.
	const globals = window as unknown as Record<string, unknown>;
	const stepsAside = OTHER_HIGHLIGHTERS.some(
		(name) => globals[name] && !(globals[name] instanceof Element),
	);
	const frames = [...document.querySelectorAll<HTMLElement>(`pre.${FRAME}`)].map((block) => ({
		block,
		bar: block.querySelector<HTMLElement>(`.${FRAME}-bar:has(>button)`),
		// All are read before any is changed, or the browser would lay the page out for each.
		isDark: hasLightText(block.firstElementChild ?? block),
	}));
	for (const { block, bar, isDark } of frames) {
		if (stepsAside || !bar || block.isContentEditable) {
			block.classList.remove(FRAME);
			bar?.remove();
		} else {
			block.classList.toggle(`${FRAME}-dark`, isDark);
			enhance(block, bar);
		}
	}
}

// By then every other highlighter is there.
if (document.readyState === 'complete') {
	start();
} else {
	window.addEventListener('load', start);
}
