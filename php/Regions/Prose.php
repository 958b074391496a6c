<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** Tells an indented sentence from indented code. The twin of src/core/regions/prose.ts. */
final class Prose
{
    private const NEUTRAL = '%</?(?:a|b|br|del|em|i|img|span|strong|su[bp]|u)(?: [^<>]*)?/?>|&#?\w+;|https?://[!-;=?-~]+%i';
    private const SIGN_OF_CODE = '~[<>{}=|\\\\_^]|\w[(\[]|\$[a-z( ]|[ \t](?:--?[a-z]|\.{0,2}/[\w/*]|#[ !a-z])~i';
    private const OPENS_SENTENCE = '~^[ \t"\'(*-]*(?:[A-Z](?:[a-z\' ,]|\z)|[^\0-\x7f])~';
    private const ENDS_SENTENCE = '~[^ \t] [^ \t]+ [^ \t]*(?:[a-z]|[^\0-\x7f])[.!?,]["\')]?[ \t]*\z~';

    public static function hasSignOfCode(string $lines): bool
    {
        return (bool) preg_match(self::SIGN_OF_CODE, (string) preg_replace(self::NEUTRAL, '', $lines));
    }

    public static function is(string $lines): bool
    {
        $words = (string) preg_replace(self::NEUTRAL, '', $lines);
        return !preg_match(self::SIGN_OF_CODE, $words)
            && (preg_match(self::OPENS_SENTENCE, $words) || preg_match(self::ENDS_SENTENCE, substr($words, -200)));
    }
}
