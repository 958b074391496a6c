import {
	COMMON_LANGUAGES,
	LANGUAGE_NAME,
	languageNamed,
	type Language,
} from '../../core/listing/languages';
import type { Config } from '../../host';

export function languagesOf({ code_languages: given }: Config): Language[] {
	if (!given || typeof given !== 'object') {
		return COMMON_LANGUAGES;
	}
	return Object.entries(given)
		.map(([name, label]): Language => [Array.isArray(given) ? String(label) : name, String(label)])
		.filter(([name]) => LANGUAGE_NAME.test(name));
}

/** The languages that match: by name, then by alias, then in part. A name that is not listed can be chosen too. */
export function matching(languages: Language[], typed: string): Language[] {
	const usual = languageNamed(typed);
	const tests = [
		(word: string) => word === typed,
		(word: string) => usual !== '' && languageNamed(word) === usual,
		(word: string) => word.startsWith(typed),
		(word: string) => word.includes(typed),
	];
	const ranks = languages.map((words) =>
		tests.findIndex((test) => words.some((word) => test(word.toLowerCase()))),
	);
	const found = tests.flatMap((_, rank) => languages.filter((__, index) => ranks[index] === rank));
	if (ranks.includes(0) || ranks.includes(1) || !LANGUAGE_NAME.test(typed)) {
		return found;
	}
	// `bat` is a language of its own, where `script` is only a part of some names.
	return usual === typed ? [...found, [typed, typed]] : [[usual || typed, typed], ...found];
}
