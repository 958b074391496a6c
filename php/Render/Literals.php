<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\Elements;
use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\Scanner;
use VerbatimEditor\Regions\Shortcodes;
use VerbatimEditor\Regions\Tex;

defined('ABSPATH') || exit;

/** Finds what must reach the reader as written: code elements, SVG, raw stretches, TeX and code shortcodes. */
final class Literals
{
    private const ELEMENT = '~<(?:(?:pre|code|tt|kbd|samp|script|style|svg)[\s/>]|span\s[^<>]*?\b(?:tt|crayon-inline)\b)~i';

    /** A quick test that most posts fail. A backtick counts, because a Markdown filter may still make it code. */
    public static function mayBeIn(string $html): bool
    {
        static $last, $answer;
        if ($html !== $last) {
            $last = $html;
            $answer = preg_match(self::ELEMENT, $html) || strpos($html, '`') !== false || strpos($html, '~~~') !== false || self::mayHaveNotation($html);
        }
        return $answer;
    }

    /**
     * @param string $skipped As for `Elements::in()`.
     * @return Region[] In order. Of two that overlap, only the first is given.
     */
    public static function in(string $html, string $skipped = ''): array
    {
        $byStart = [];
        foreach (self::mayHaveNotation($html) ? Scanner::regions($html) : [] as $region) {
            if (in_array($region->kind, ['raw', 'tex', 'shortcode'], true)) {
                $byStart[$region->start] = $region;
            }
        }
        foreach (preg_match(self::ELEMENT, $html) ? Elements::in($html, $skipped) : [] as $region) {
            if ($region->kind !== 'embedded' || $region->name === 'svg') {
                $byStart[$region->start] = $region;
            }
        }
        ksort($byStart);
        [$regions, $end] = [[], 0];
        foreach ($byStart as $region) {
            if ($region->start >= $end) {
                [$regions[], $end] = [$region, $region->end];
            }
        }
        return $regions;
    }

    private static function mayHaveNotation(string $html): bool
    {
        return Raw::mayBeIn($html) || Shortcodes::mayBeIn($html) || Tex::mayBeIn($html);
    }
}
