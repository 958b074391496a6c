<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Code\PageStyle;
use VerbatimEditor\Regions\Region;

defined('ABSPATH') || exit;

/**
 * Inline code is kept from wpautop, and on a page our style shows its lines. Feeds, e-mail and REST
 * clients get no style, so there the code gets the breaks that wpautop would have given it.
 */
final class LineBreaks
{
    private const KEEPS_LINES = '~^<(/?)(?:pre|script|style|svg|textarea)[\s>]~i';
    private const BREAK = '~<br[\s/>]~i';

    public static function add(string $html): string
    {
        if (!PageStyle::isNeededFor($html)) {
            return $html;
        }
        $isStyled = PageStyle::enqueue();
        // The style stays off code that has a break, whose lines it would double.
        return Stretches::rewrite($html, Stretches::in($html), static fn (string $text, Region $region): string =>
            $region->kind === 'code' && strpos($text, "\n") !== false && (!$isStyled || preg_match(self::BREAK, $text)) ? self::withBreaks($text) : $text);
    }

    private static function withBreaks(string $code): string
    {
        // Text and tags by turns, from text to text.
        $parts = wp_html_split($code);
        $depth = 0;
        for ($at = 2; $at < count($parts) - 1; $at += 2) {
            [$before, $after] = [$parts[$at - 1], $parts[$at + 1]];
            if (preg_match(self::KEEPS_LINES, $before, $tag)) {
                $depth = max(0, $depth + ($tag[1] ? -1 : 1));
            }
            $skipStart = preg_match(self::BREAK, $before) || preg_match(Raw::BLOCK_TAG, $before) ? '\A[ \t]*+\r?\n(*SKIP)(*FAIL)|' : '';
            $skipEnd = preg_match(Raw::BLOCK_TAG, $after) ? '(?![ \t]*+\z)' : '';
            if ($depth === 0) {
                $parts[$at] = preg_replace("~$skipStart\\r?\\n$skipEnd~", '<br />$0', $parts[$at]) ?? $parts[$at];
            }
        }
        return implode('', $parts);
    }
}
