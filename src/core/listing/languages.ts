/** The many names of each language. php/Listing/Languages.php is its twin. */

/** Each group starts with the name that highlight.js and Prism go by. The first group is no language. */
export const ALIASES =
	' text txt plain plaintext none null undefined default generic raw no-highlight nohighlight,' +
	'actionscript as as3 actionscript3,apache apacheconf htaccess,bash sh shell zsh bsh unix,' +
	'clojure clj,coffeescript coffee,cpp c++ cc cxx cpp-qt,csharp c# cs c-sharp,' +
	'delphi pas pascal,diff patch,dos bat batch cmd winbatch,erlang erl,fsharp f# fs,go golang,' +
	'haskell hs,html html4strict html5 htm xhtml markup,java java5 javafx jfx,' +
	'javascript js jscript jquery,kotlin kt,latex tex,makefile make,markdown md,matlab matlabkey,' +
	'objectivec objc obj-c objective-c,ocaml ml,perl pl,pgsql postgresql,php php-brief,' +
	'powershell ps ps1 posh,python py python3 cython,r splus rsplus,ruby rb rails ror,rust rs,' +
	'scheme scm,scss sass,sql mysql mariadb mssql tsql plsql oracle8 oracle11,typescript ts,' +
	'vbnet vb vb.net visualbasic,vbscript vbs asp,x86asm asm nasm x86,xml xsl xslt,yaml yml';

const LABELS =
	'Bash,C,C#=csharp,C++=cpp,CSS,Dart,Diff,Dockerfile,Elixir,Go,GraphQL,Haskell,HTML,HTTP,INI,Java,' +
	'JavaScript,JSON,JSX,Kotlin,LaTeX,Lua,Makefile,Markdown,nginx,Objective-C=objectivec,Perl,PHP,' +
	'PowerShell,Python,R,Ruby,Rust,Scala,SCSS,SQL,Swift,TOML,TypeScript,XML,YAML';

export type Language = [name: string, label: string];

export const COMMON_LANGUAGES = LABELS.split(',').map((entry): Language => {
	const [label = '', name = label.toLowerCase()] = entry.split('=');
	return [name, label];
});

/** What is safe in a class, in a CSS string and in an attribute. */
export const LANGUAGE_NAME = /^[\w+#.-]+$/;

const BY_ALIAS = new Map(
	ALIASES.split(',').flatMap((group) => {
		const names = group.split(' ');
		return names.map((alias) => [alias, names[0] ?? ''] as const);
	}),
);

/** The usual name of a language; empty for plain text, and for what can be no name. */
export function languageNamed(name: string): string {
	const lower = name.toLowerCase();
	return LANGUAGE_NAME.test(lower) ? (BY_ALIAS.get(lower) ?? lower) : '';
}

/** Whether a `lang` attribute has the form of `en` or `pt-BR`, and names no programming language. */
export const isSpoken = (name: string): boolean =>
	/^[a-z]{2}(?:[-_][a-z\d-]+)?$/i.test(name) && !BY_ALIAS.has(name.toLowerCase());
