/** Which shortcodes hold code. php/Regions/Shortcodes.php is its twin. */

import { names } from '../html/elements';
import type { Syntax } from './region';

/** Those of SyntaxHighlighter, Crayon and Enlighter, which name one for each language, and TeX's. */
export const HIGHLIGHTERS = names(
	'code source sourcecode crayon enlighter codegroup latex katex mathjax tex ' +
		'abap actionscript3 apache applescript arduino as3 asm asp autoit avrasm bash bat batch c c# ' +
		'c++ c-sharp cf clj clojure coffee coldfusion cpp csharp css cython dart delphi diff dockerfile ' +
		'erl erlang fsharp go golang groovy haskell htaccess html ini java javafx javascript jfx js ' +
		'jscript json kotlin less lighttpd lisp lua mariadb matlab matlabkey md mssql mysql nginx nsis ' +
		'obj-c objc ocaml pas pascal patch perl pgsql php pl plain plsql postgresql powershell prolog ps ' +
		'py python qml r rails rb ror ruby rust sass scala scheme scss sh shell splus sql swift text ' +
		'tsql typescript vb vbnet verilog vhdl vim visualbasic xhtml xml xslt yaml yml zsh',
);

export const TEX_SHORTCODES = names('latex katex mathjax tex');

/** `cc`, its mode letters, and a language: `[ccnLe_php]`. */
export const CODE_COLORER = /^cc([beilnsw]*)(?:_(.+))?$/i;

/** Returns a test for a name in lower case. */
export function codeShortcodeTest({ codeShortcodes = [], proseShortcodes = [] }: Syntax) {
	const [code, prose] = [codeShortcodes, proseShortcodes].map(
		(list) => new Set(list.map((name) => name.toLowerCase())),
	);
	return (name: string): boolean =>
		code?.has(name) || (!prose?.has(name) && (HIGHLIGHTERS.has(name) || CODE_COLORER.test(name)));
}
