<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** Which shortcodes hold code. The twin of src/core/regions/shortcodes.ts. */
final class Shortcodes
{
    public const HIGHLIGHTERS = 'code source sourcecode crayon enlighter codegroup latex katex mathjax tex '
        . 'abap actionscript3 apache applescript arduino as3 asm asp autoit avrasm bash bat batch c c# '
        . 'c++ c-sharp cf clj clojure coffee coldfusion cpp csharp css cython dart delphi diff dockerfile '
        . 'erl erlang fsharp go golang groovy haskell htaccess html ini java javafx javascript jfx js '
        . 'jscript json kotlin less lighttpd lisp lua mariadb matlab matlabkey md mssql mysql nginx nsis '
        . 'obj-c objc ocaml pas pascal patch perl pgsql php pl plain plsql postgresql powershell prolog ps '
        . 'py python qml r rails rb ror ruby rust sass scala scheme scss sh shell splus sql swift text '
        . 'tsql typescript vb vbnet verilog vhdl vim visualbasic xhtml xml xslt yaml yml zsh';

    /** Those among them that are also words, or codes of languages, which other plugins use for prose. */
    public const AMBIGUOUS = ['batch', 'c', 'cc', 'cf', 'coffee', 'go', 'less', 'md', 'pl', 'plain', 'ps', 'r', 'ruby', 'scheme', 'text'];

    public const TEX = ['latex', 'katex', 'mathjax', 'tex'];

    public const NAME = '[\w#+-]++';

    /** `cc`, its mode letters, and a language: `[ccnLe_php]`. */
    public const CODE_COLORER = '/^cc([beilnsw]*+)(?:_(.+))?\z/i';

    /** A quick test: whether a text has the closing tag of one. */
    public static function mayBeIn(string $text): bool
    {
        if (strpos($text, '[/') === false) {
            return false;
        }
        preg_match_all('~\[/(?!caption\])\K' . self::NAME . '(?=\])~', $text, $names);
        foreach (array_unique($names[0] ?? []) as $name) {
            if (self::holdCode(strtolower($name), Syntax::ofSite())) {
                return true;
            }
        }
        return false;
    }

    /** @param string $name In lower case. */
    public static function isOfHighlighter(string $name): bool
    {
        return strpos(' ' . self::HIGHLIGHTERS . ' ', " $name ") !== false;
    }

    /** @param string $name In lower case. */
    public static function holdCode(string $name, Syntax $syntax): bool
    {
        if (in_array($name, $syntax->codeShortcodes, true)) {
            return true;
        }
        $isKnown = self::isOfHighlighter($name) || preg_match(self::CODE_COLORER, $name);
        return $isKnown && !in_array($name, $syntax->proseShortcodes, true);
    }
}
