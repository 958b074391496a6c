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

    private const MARKUP = '~</?(?:[abiu]|br|div|em|h[1-6]|img|li|[ou]l|p|r[pt]|span|strong)(?: [^<>]*)?/?>|(?<![\w\]])\[/?[a-z][^[\]]*+\]~i';

    public static function isWord(string $name): bool
    {
        return in_array($name, explode(' ', self::WORDS), true);
    }

    public static function readsAsCode(string $content): bool
    {
        $text = str_replace(['&lt;', '&gt;'], '<', (string) preg_replace(self::MARKUP, '', $content));
        $lines = trim($text, " \t\n");
        return Prose::hasSignOfCode($lines) || (strpos($text, "\n") !== false && !Prose::is($lines));
    }
}
