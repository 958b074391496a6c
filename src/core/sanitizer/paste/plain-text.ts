/**
 * Tells code from prose where nothing but the words can say. Outlines, mail and verse are indented
 * too, so only what lines hold counts, and a text that does not prove to be code is prose.
 */

/** The start of a text says enough, and a line is cut so that no pattern can take long. */
const MAX_LINES = 400;
const MAX_LINE_LENGTH = 300;

/** Sentences in a comment count for the code around them. */
const COMMENT = /^(?:\/\*[^]*?\*\/|"""[^]*?"""|<!--[^]*?-->|\/\/.*|\* @.*)/gm;
/** Headings or comments, and rules: they prove nothing. */
const NEUTRAL_LINE = /^(?:#+(?:\s|$)|[-=_*~#|:+> ]+$)/;
/** Marks of quoted mail, and bullets and numbers. */
const MARKER = /^(?:> ?)*\s*(?:(?:[-*+•◦▪–—]|\(?(?:[\d.]*\d|[a-z]|[ivx]+)[.)])\s+)?(?:\[[ x]\] )?/i;
/** What prose holds too: Markdown's spans, links and table rows, addresses, and "file(s)". */
const ASIDE =
	/`[^`]+`|^\[!\[.*|(?<![\w\]])\[[^[\]]*\][([][^()[\]]*[)\]]|^\[[^\]]+\]: .*|^\|.*\|$|<?(?:https?:\/\/|\b[\w.+-]+@\w+\.)[^\s"'<>;]+>?|\(e?s\)/g;
const STRING = /(?<![\p{L}\d])(["']).*?\1/gu;
const SENTENCE = /(?:(?:^| )[\p{L}\p{M}'’"-]+[,.:;!?]?(?= |$)){6}|[，。、]/u;
const WORDS = /[\p{L}\p{M}]{2}[,.:;!?]? [\p{L}\p{M}]|[^\0-\u024f\u2500-\u257f]{2}/u;

const TRAILING_COMMENT = /\s(?:\/\/|# ).*/;

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'));

/** These make code of a line, whatever words it has. */
const PROOF = anyOf(
	// The edges of statements and tags, and options with their help.
	/(?:\{|\w\(.*\);|=.*;)$|^[})\]]|^<[/?!]?[a-z][^<>]*(?:>|$)|^--?\w.* {2}/,
	/^(?:SELECT|FROM|WHERE|(?:\w+ )?JOIN|(?:ORDER|GROUP) BY|INSERT INTO|UPDATE|SET|CREATE|ALTER)(?:$| .*[a-z*])/,
	// Logs and traces.
	/^.{0,12}\d:\d\d:\d\d|^\[?(?:DEBUG|INFO|WARN|ERROR|FATAL)\b|^\S+(?:Error|Exception)(?::|$)|^Traceback/,
);

/** These do so unless it holds a sentence, or is an item of a list. */
const SIGN = anyOf(
	// Brackets, calls, tags and operators.
	/[{}]|[([]$|\w[([]|^\([a-z-]+ .*[()].|<\/\w+>|^\[\S+\]$/,
	/[\w\])"] *(?:[-+*/|:!<>=.]?=|<<|<-|&&|\|\||::)|\w->\w|\$[a-zA-Z_(]|\\$|^\S+(?: +: +.*| \S+)?;$|^""[,:]|^\w+: ?\S+,$/,
	// Names, flags, paths and prompts.
	/[a-z\d]_[a-z]|[A-Z]_[A-Z]| --?[a-z]|(?:^| )[.~]*\/[\w.]+\/|^[$%@#]\S? ?[a-z]/,
	// Statements without punctuation.
	/^(?:if|elif|else|for|while|try|except|class|with)\b.*\w:$|; (?:then|do)$|^(?:end|fi|done|esac|else|pass)$/,
	/^(?:def|import|return|module|require|echo|puts|print|let|var|const) \S+$/,
	// Places in a program, drawn trees and columns.
	/\w\.\w+:\d|", line \d|\b0x[\da-f]|[├└│]|[|`+\\]-- ?\w|\S {3,}\S+ {2,}\S/,
);
const SETTING = /^[a-z][\w.-]*:(?: +\S+)?$/;

/** Positive for a line of code, negative for one of prose. */
function weigh(line: string): number {
	const content = line.replace(MARKER, '');
	const words = content.replace(ASIDE, 'X').replace(TRAILING_COMMENT, '').trimEnd();
	const bare = words.replace(STRING, '""');
	if (PROOF.test(bare) || SETTING.test(bare)) {
		return 1;
	}
	if (SIGN.test(bare) && !SENTENCE.test(bare)) {
		return content === line ? 1 : 0;
	}
	if (SENTENCE.test(words)) {
		return -2;
	}
	return WORDS.test(words) ? -0.5 : 0;
}

export function isListing(text: string): boolean {
	const lines = text
		.split(/\r?\n/, MAX_LINES)
		.map((line) => line.trim().slice(0, MAX_LINE_LENGTH))
		.filter(Boolean);
	const uncommented = lines.join('\n').replace(COMMENT, '{}');
	const weights = uncommented
		.split('\n')
		.filter((line) => !NEUTRAL_LINE.test(line))
		.map(weigh);
	const isMarkdown = /^(?:```|~~~\w)/m.test(uncommented);
	const isQuery = /^select\b/.test(lines[0] ?? '') && lines.some((line) => /^from \S/.test(line));
	const sum = weights.reduce((total, weight) => total + weight, 0);
	return lines.length > 1 && !isMarkdown && (isQuery || sum > weights.length / 10);
}
