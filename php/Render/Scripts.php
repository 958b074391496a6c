<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Gate\Tags;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/**
 * Repairs `script`, `style` and `xmp` elements after a formatter, since their content cannot be escaped.
 *
 * An element that would be damaged stays in place and gets an attribute, which names a copy of its content.
 * The copy only ever goes back into an element of the same name that the HTML API finds, and kses lets no post
 * have one. Where the repair never comes, as in another plugin's cache, readers get the script as in stock.
 */
final class Scripts
{
    private const ELEMENTS = ['script', 'style', 'xmp'];
    private const ATTRIBUTE = 'data-verbatim-copy';

    /** These have no side effects, so they can be tried on an element. */
    private const PURE = ['wptexturize', 'wpautop', 'convert_chars', 'convert_smilies', 'capital_P_dangit'];

    /** @var array<string, string> The content and the end tag of each element, by its name and a hash. */
    private static array $copies = [];

    /** @param string[] $formatters */
    public static function mark(string $html, array $formatters): string
    {
        $edits = [];
        foreach ($formatters && preg_match('~<(?:script|style|xmp)[^<>]*+(?!></)~i', $html) ? self::elementsIn($html) : [] as [$start, $name, $startTag, $rest]) {
            $lead = Escape::followsLoneBracket($html, $start) ? '< ' : '';
            if (!strpos($startTag, self::ATTRIBUTE) && self::isAtRisk($lead . $startTag, $rest, $formatters)) {
                self::$copies[$name . ($hash = md5($rest))] = $rest;
                $edits[] = [$start, $start + strlen($startTag . $rest), substr($startTag, 0, -1) . ' ' . self::ATTRIBUTE . "=\"$hash\">$rest"];
            }
        }
        return Rewrite::apply($html, $edits);
    }

    public static function repair(string $html): string
    {
        if (!self::$copies || !strpos($html, self::ATTRIBUTE)) {
            return $html;
        }
        $edits = [];
        foreach (self::elementsIn($html) as [$start, $name, $startTag, $rest]) {
            $hash = Tags::attributesOf($startTag)[self::ATTRIBUTE] ?? '';
            if (isset(self::$copies[$name . $hash])) {
                $element = str_replace(' ' . self::ATTRIBUTE . "=\"$hash\"", '', $startTag) . self::$copies[$name . $hash];
                $edits[] = [$start, $start + strlen($startTag . $rest), $element];
            }
        }
        return Rewrite::apply($html, $edits, implode('', array_column($edits, 2)));
    }

    /** @return \Generator<array{int, string, string, string}> Each closed element's offset, its name, its start tag and the rest of it. */
    private static function elementsIn(string $html): \Generator
    {
        foreach (Tags::in($html, [...self::ELEMENTS, 'textarea', 'title']) as [$start, $name, $startTag, , $end]) {
            if (in_array($name, self::ELEMENTS, true) && $end <= strlen($html)) {
                yield [$start, $name, $startTag, substr($html, $start + strlen($startTag), $end - $start - strlen($startTag))];
            }
        }
    }

    /** @param string[] $formatters */
    private static function isAtRisk(string $startTag, string $rest, array $formatters): bool
    {
        // A repair would take back what a shortcode has printed.
        if (in_array('do_shortcode', $formatters, true) && Settings::get('shortcodes_in_code') && preg_match('~' . Formatters::shortcodeTag() . '~', $rest)) {
            return false;
        }
        foreach ($formatters as $formatter) {
            $trigger = $formatter === 'wp_filter_content_tags' ? '<i(?:mg|frame)\s' : Formatters::trigger($formatter);
            if (in_array($formatter, self::PURE, true) ? strpos((string) $formatter($startTag . $rest), $rest) === false : $trigger && preg_match("~$trigger~", $rest)) {
                return true;
            }
        }
        return false;
    }
}
