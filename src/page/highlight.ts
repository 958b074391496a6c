/** The readers' script: colours code blocks with highlight.js, numbers their lines, and offers Copy. */

import { copyButton, type CopyLabels } from './copy-button';
import { BLOCK, DARK, STYLE } from './style';

interface Highlighter {
	registerLanguage: (name: string, grammar: unknown) => void;
	highlight: (
		code: string,
		options: { language: string; ignoreIllegals: true },
	) => { value: string };
}

/** Printed by php/Code/Highlighter.php. */
interface Settings extends CopyLabels {
	core: string;
	/** The address of the grammar for each name that the page uses. */
	grammars: Record<string, string | undefined>;
	region: string;
}

declare const verbatimEditorHighlight: Settings;

const OTHER_HIGHLIGHTERS = ['Prism', 'hljs', 'EnlighterJS', 'PR', 'Rainbow', 'SyntaxHighlighter'];
/** Blocks that a server has highlighted, or that wait for another script. */
const TAKEN =
	'.hljs,.shiki,.prettyprint,.EnlighterJSRAW,[class*="brush:"],[class*="crayon"],:has(span[class],span[style])';

const load = async <T>(url: string): Promise<T> => ((await import(url)) as { default: T }).default;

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

async function colour(lines: Element, text: string, language: string, settings: Settings) {
	const url = settings.grammars[language];
	// Links and emphasis that the author put into the code are worth more than colours.
	if (url && !lines.querySelector(':not(br,.emoji)')) {
		const [highlighter, grammar] = await Promise.all([load<Highlighter>(settings.core), load(url)]);
		highlighter.registerLanguage(language, grammar);
		lines.innerHTML = highlighter.highlight(text, { language, ignoreIllegals: true }).value;
	}
}

function enhance(block: HTMLElement, code: Element, settings: Settings): Promise<void> {
	const text = textOf(code);
	const first = parseInt(block.dataset.linenumber ?? '', 10);
	const numbers = text
		.replace(/\n$/, '')
		.split('\n')
		.map((_, index) => (first >= 0 ? first : 1) + index);
	const lines = Object.assign(document.createElement('span'), {
		// Long lines scroll, by keyboard too.
		tabIndex: 0,
		role: 'group',
		ariaLabel: settings.region,
	});
	lines.append(...code.childNodes);
	code.append(lines);
	code.setAttribute('data-lines', numbers.join('\n'));
	block.classList.add(BLOCK);
	block.classList.toggle(DARK, hasLightText(code));
	block.append(copyButton(text, settings));
	const [, language = ''] =
		/(?:^|\s)lang(?:uage)?-(\S+)/.exec(`${code.className} ${block.className}`) ?? [];
	return colour(lines, text, language.toLowerCase(), settings);
}

function start(): void {
	// An element's id is a global too.
	const globals = window as unknown as Record<string, unknown>;
	if (OTHER_HIGHLIGHTERS.some((name) => globals[name] && !(globals[name] instanceof Element))) {
		return;
	}
	document.head.appendChild(document.createElement('style')).textContent = STYLE;
	for (const code of document.querySelectorAll('pre>code:only-child')) {
		const block = code.parentElement as HTMLElement;
		const isWhole = block.textContent?.trim() === code.textContent?.trim();
		if (isWhole && !block.matches(TAKEN) && !code.matches(TAKEN) && !block.isContentEditable) {
			void enhance(block, code, verbatimEditorHighlight);
		}
	}
}

// By then every other highlighter is there.
if (document.readyState === 'complete') {
	start();
} else {
	window.addEventListener('load', start);
}
