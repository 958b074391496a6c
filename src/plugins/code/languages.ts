import type { Config } from '../../host';

const LABELS =
	'Bash,C,C#=csharp,C++=cpp,CSS,Dart,Diff,Dockerfile,Elixir,Go,GraphQL,Haskell,HTML,HTTP,INI,Java,' +
	'JavaScript,JSON,JSX,Kotlin,LaTeX,Lua,Makefile,Markdown,nginx,Objective-C=objectivec,Perl,PHP,' +
	'PowerShell,Python,R,Ruby,Rust,Scala,SCSS,SQL,Swift,TOML,TypeScript,XML,YAML';

/** What is safe in a class, in a CSS string and in an attribute. */
export const LANGUAGE_NAME = /^[\w+#.-]+$/;

export type Language = [name: string, label: string];

/** The names are those that Prism and highlight.js go by. */
export function languagesOf({ code_languages: given }: Config): Language[] {
	if (given && typeof given === 'object') {
		return Object.entries(given)
			.map(([name, label]): Language => [
				Array.isArray(given) ? String(label) : name,
				String(label),
			])
			.filter(([name]) => LANGUAGE_NAME.test(name));
	}
	return LABELS.split(',').map((entry) => {
		const [label = '', name = label.toLowerCase()] = entry.split('=');
		return [name, label];
	});
}
