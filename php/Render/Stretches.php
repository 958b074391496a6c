<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\Elements;
use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\ScanError;

defined('ABSPATH') || exit;

/** What must reach the reader as written: code, scripts, styles, SVG and raw stretches. */
final class Stretches
{
    private const NAMES = 'pre|code|tt|kbd|samp|script|style|svg';

    private const HINT = '~<(?:(?:' . self::NAMES . ')[\s/>]|span\s[^<>]*?\b(?:tt|crayon-inline)\b|!--\s*+(?:/\s*+(?:raw|verbatim)|end_raw))~i';

    private const ELEMENT_NAME = '(?i:' . self::NAMES . '|' . Elements::NO_PLAIN_SPAN . 'span)';

    /** After a `<` that opens no tag, WordPress overlooks the next one, which may be the one that opens code. */
    private const LONE_BRACKET = '~<(?:[^a-z/!]|[^<>]*+<)~i';

    /** The scanner knows more embedded elements, such as `iframe`. Those stay WordPress's to format. */
    private const EMBEDDED = ['script' => true, 'style' => true, 'svg' => true];

    /** A quick test that most posts fail. A backtick counts, because a Markdown filter may still make it code. */
    public static function mayBeIn(string $html): bool
    {
        static $last, $answer;
        if ($html !== $last) {
            $last = $html;
            $answer = preg_match(self::HINT, $html) || strpos($html, '`') !== false || strpos($html, '~~~') !== false
                || (strpos($html, '[/') !== false && preg_match('~\[/raw\]~i', $html)) || Notations::mayBeIn($html);
        }
        return $answer;
    }

    public static function hasLoneBracket(string $html): bool
    {
        return (bool) preg_match(self::LONE_BRACKET, $html);
    }

    /**
     * @param Region[]|null $raw     The raw stretches, where they are not flagged yet.
     * @param string        $skipped As for `Elements::in()`.
     * @return Region[] In order and never overlapping. None if PCRE gives up.
     */
    public static function in(string $html, ?array $raw = null, string $skipped = ''): array
    {
        if (!self::mayBeIn($html)) {
            return [];
        }
        $raw ??= Raw::flagged($html);
        $elements = [];
        try {
            foreach (self::mayHaveElement($html, $skipped) ? Elements::in($html, $skipped) : [] as $region) {
                if ($region->kind !== 'embedded' || isset(self::EMBEDDED[$region->name])) {
                    $elements[] = $region;
                }
            }
        } catch (ScanError $error) {
            return [];
        }
        return $raw ? self::merge(array_merge($raw, $elements)) : $elements;
    }

    /**
     * @param Region[] $regions
     * @param callable(string, Region): string $replace Gives the new text of a region.
     */
    public static function rewrite(string $html, array $regions, callable $replace): string
    {
        $result = '';
        $at = 0;
        foreach ($regions as $region) {
            $result .= substr($html, $at, $region->start - $at) . $replace($region->textIn($html), $region);
            $at = $region->end;
        }
        return $at ? $result . substr($html, $at) : $html;
    }

    /** Spares a walk through every tag, where the code is in shortcodes or is all of the skipped kind. */
    private static function mayHaveElement(string $html, string $skipped): bool
    {
        return preg_match('~<' . ($skipped ? "(?!$skipped)" : '') . self::ELEMENT_NAME . '~', $html) !== 0;
    }

    /**
     * @param Region[] $regions
     * @return Region[]
     */
    private static function merge(array $regions): array
    {
        usort($regions, static fn (Region $a, Region $b): int => $a->start <=> $b->start);
        $merged = [];
        $last = null;
        foreach ($regions as $region) {
            if ($last && $region->start < $last->end) {
                $last->end = max($last->end, $region->end);
            } else {
                $merged[] = $last = $region;
            }
        }
        return $merged;
    }
}
