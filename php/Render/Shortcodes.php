<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\ScanError;
use VerbatimEditor\Regions\Scanner;

defined('ABSPATH') || exit;

/** Keeps shortcodes from running in a block's title, and inside code on sites that ask for that. */
final class Shortcodes
{
    public static function disarmTitles(string $html): string
    {
        $hide = static fn (array $title): string => str_replace('[', '&#091;', $title[0]);
        return preg_replace_callback('~<pre [^<>]*?\bdata-title="\K[^"[<>]*+\[[^"<>]*+~', $hide, $html) ?? $html;
    }

    /**
     * Masks only the brackets, so that a shortcode around the code still gets the rest of its text.
     *
     * @param Region[] $regions
     * @param bool     $unescapes Whether this is the pass in which WordPress prints [[name]] as [name].
     */
    public static function disarm(string $html, array $regions, Mask $mask, bool $unescapes): string
    {
        $names = implode('|', array_map(static fn ($name): string => preg_quote((string) $name, '~'), array_keys($GLOBALS['shortcode_tags'])));
        $bracket = $mask->word('[');
        $owned = self::ownedByPlugins($html);

        return Stretches::rewrite($html, $regions, static function (string $code, Region $region) use ($names, $bracket, $unescapes, &$owned): string {
            while (current($owned) && current($owned)->end <= $region->start) {
                next($owned);
            }
            if (strpos($code, '[') === false || (current($owned) && current($owned)->start < $region->start)) {
                return $code;
            }
            if ($unescapes) {
                $unescape = static fn (array $match): string => $match[1] && $match[6] ? substr($match[0], 1, -1) : $match[0];
                $code = preg_replace_callback('/' . get_shortcode_regex() . '/', $unescape, $code) ?? $code;
            }
            return preg_replace("~\[(?=/?(?:$names)(?![\w-]))~", $bracket, $code) ?? $code;
        });
    }

    /** @return Region[] The likes of [code], where a plugin will show their text. */
    private static function ownedByPlugins(string $html): array
    {
        try {
            return array_filter(Scanner::regions($html), static fn (Region $region): bool =>
                in_array($region->kind, ['shortcode', 'raw'], true) && shortcode_exists($region->name));
        } catch (ScanError $error) {
            return [];
        }
    }
}
