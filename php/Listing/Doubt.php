<?php

declare(strict_types=1);

namespace VerbatimEditor\Listing;

use VerbatimEditor\Regions\Prose;

defined('ABSPATH') || exit;

/** Where a notation alone does not prove that it holds code. The twin of src/core/listing/doubt.ts. */
final class Doubt
{
    public const WORDS = 'batch c cc cf coffee go less md patch pl plain ps r ruby scheme source text';
    public const ALSO_SPOKEN = ['as', 'cs', 'ml', 'pl', 'ps'];

    private const SENTENCE_SPACES = 9;

    private const MARKUP = '~</?(?:[abisu]|blockquote|br|del|div|em|fig\w+|font|h[1-6r]|img|ins|li|[ou]l|p|r[pt]|span|strong|su[bp]|table|tbody|t[dhr])(?: [^<>]*)?/?>'
        . '|(?<![\w\]])\[/?[a-z][^[\]]*+\]~i';

    public static function isWord(string $name): bool
    {
        return in_array($name, explode(' ', self::WORDS), true);
    }

    public static function readsAsCode(string $content): bool
    {
        $text = str_replace(['&lt;', '&gt;'], '<', (string) preg_replace(self::MARKUP, '', $content));
        $lines = trim($text, " \t\n");
        return Prose::hasSignOfCode($lines) ? !self::isMostlySentences($lines) : strpos($text, "\n") !== false && !Prose::is($lines);
    }

    private static function isMostlySentences(string $lines): bool
    {
        $isSentence = static fn (string $line): bool => substr_count($line, ' ') >= self::SENTENCE_SPACES && Prose::is($line);
        return 2 * substr_count(implode('', array_filter(explode("\n", $lines), $isSentence)), ' ') > substr_count($lines, ' ');
    }
}
