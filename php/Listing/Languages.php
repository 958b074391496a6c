<?php

declare(strict_types=1);

namespace VerbatimEditor\Listing;

defined('ABSPATH') || exit;

/** The many names of each language. The twin of src/core/listing/languages.ts. */
final class Languages
{
    public const ALIASES = ' text txt plain plaintext none null undefined default generic raw no-highlight nohighlight,'
        . 'actionscript as as3 actionscript3,apache apacheconf htaccess,bash sh shell zsh bsh unix,'
        . 'clojure clj,coffeescript coffee,cpp c++ cc cxx cpp-qt,csharp c# cs c-sharp,'
        . 'delphi pas pascal,diff patch,dos bat batch cmd winbatch,erlang erl,fsharp f# fs,go golang,'
        . 'haskell hs,html html4strict html5 htm xhtml markup,java java5 javafx jfx,'
        . 'javascript js jscript jquery,kotlin kt,latex tex,makefile make,markdown md,matlab matlabkey,'
        . 'objectivec objc obj-c objective-c,ocaml ml,perl pl,pgsql postgresql,php php-brief,'
        . 'powershell ps ps1 posh,python py python3 cython,r splus rsplus,ruby rb rails ror,rust rs,'
        . 'scheme scm,scss sass,sql mysql mariadb mssql tsql plsql oracle8 oracle11,typescript ts,'
        . 'vbnet vb vb.net visualbasic,vbscript vbs asp,x86asm asm nasm x86,xml xsl xslt,yaml yml';

    /** The usual name of a language; empty for plain text, and for what can be no name. */
    public static function named(string $name): string
    {
        $lower = strtolower($name);
        return preg_match('/^[\w+#.-]++\z/', $lower) ? self::byAlias()[$lower] ?? $lower : '';
    }

    /** Whether a `lang` attribute has the form of `en` or `pt-BR`, and names no programming language. */
    public static function isSpoken(string $name): bool
    {
        return preg_match('/^[a-z]{2}(?:[-_][a-z\d-]++)?\z/i', $name) && !isset(self::byAlias()[strtolower($name)]);
    }

    /** @return array<string, string> */
    private static function byAlias(): array
    {
        static $byAlias = [];
        foreach ($byAlias ? [] : explode(',', self::ALIASES) as $group) {
            $names = explode(' ', $group);
            $byAlias += array_fill_keys($names, $names[0]);
        }
        return $byAlias;
    }
}
