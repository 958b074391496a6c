<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

defined('ABSPATH') || exit;

/** Tells a smiley from the likes of `a::open`, which code is full of and convert_smilies leaves alone. */
final class Smilies
{
    public static function mayBeIn(string $html): bool
    {
        $any = self::any();
        if (empty($GLOBALS['wp_smiliessearch']) || !preg_match_all("/$any.*/", $html, $found)) {
            return false;
        }
        $lineEnds = implode("\n", $found[0]);
        // WordPress's pattern is slow, and is for the text between tags. The mask of a `[raw]` is a tag too.
        return preg_match($GLOBALS['wp_smiliessearch'], $lineEnds) !== 0 || preg_match("/[>\\]]$any|{$any}[<[]/", $lineEnds);
    }

    private static function any(): string
    {
        static $smilies, $pattern = '(*FAIL)';
        if ($smilies !== ($GLOBALS['wpsmiliestrans'] ?? null)) {
            $smilies = $GLOBALS['wpsmiliestrans'] ?? null;
            $quoted = array_map(static fn ($smiley): string => preg_quote((string) $smiley, '/'), array_keys((array) $smilies));
            $pattern = '(?:' . implode('|', $quoted) . ')';
        }
        return $pattern;
    }
}
