<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\ScanError;
use VerbatimEditor\Regions\Scanner;

defined('ABSPATH') || exit;

/**
 * Stretches without automatic formatting: [raw] and the Raw HTML plugin's comments.
 *
 * Formatting garbles Markdown, after which a marker mentioned in a fence looks like a real one. So
 * the real ones are flagged first, with comments around them. The markers themselves stay to the
 * end, for themes that read [raw] in a late filter.
 */
final class Raw
{
    public const BLOCK_TAG = '~</?(?:address|article|aside|blockquote|details|div|dl|fieldset|figure|footer|form|h[1-6r]|header|li|nav|ol|p|pre|section|table|ul)[\s/>]~i';

    public static function flag(string $html): string
    {
        return Stretches::rewrite($html, self::find($html), static fn (string $text, Region $region): string =>
            self::flags()[$region->name] . $text . self::flags()['end']);
    }

    /** Flags text, not markup, that is to stay as it is within its paragraph. */
    public static function flagText(string $text): string
    {
        return self::flags()['span'] . $text . self::flags()['end'];
    }

    /**
     * The stretches between an author's markers, each named after the element that can stand in for it.
     *
     * @return Region[]
     */
    public static function find(string $html): array
    {
        if (!preg_match('~\[/raw\]~i', $html) && !preg_match('~<!--\s*+(?:/\s*+|end_)raw~i', $html)) {
            return [];
        }
        $found = [];
        try {
            foreach (Scanner::regions($html) as $region) {
                if ($region->kind === 'raw' && ($html[$region->start] !== '[' || !shortcode_exists('raw'))) {
                    $region->name = self::isBlock($html, $region) ? 'pre' : 'span';
                    $found[] = $region;
                }
            }
        } catch (ScanError $error) {
            return [];
        }
        return $found;
    }

    /** @return Region[] The outermost flagged stretches. */
    public static function flagged(string $html): array
    {
        if (!self::hasFlags($html) || !preg_match_all('~' . implode('|', self::flags()) . '~', $html, $flags, PREG_OFFSET_CAPTURE)) {
            return [];
        }
        $regions = [];
        $open = [];
        foreach ($flags[0] as [$flag, $at]) {
            if ($flag !== self::flags()['end']) {
                $open[] = [$flag, $at];
            } elseif (($opener = array_pop($open)) && !$open) {
                $name = (string) array_search($opener[0], self::flags(), true);
                $regions[] = new Region('raw', $name, $opener[1], $opener[1] + strlen($opener[0]), $at, $at + strlen($flag));
            }
        }
        return $regions;
    }

    public static function hasFlags(string $html): bool
    {
        return (bool) preg_match('~' . self::flags()['end'] . '~', $html);
    }

    public static function removeMarkers(string $html): string
    {
        ['pre' => $block, 'span' => $inline, 'end' => $end] = self::flags();
        $markers = [
            "~(?:$block|$inline)" . '\K(?:\[raw\]|<!--\s*+(?:start_)?raw\s*+-->)~i',
            '~\[/raw\]' . "(?=$end)~i",
            '~<!--\s*+(?:/\s*+|end_)raw\s*+-->' . "(?=$end)~i",
        ];
        return preg_replace($markers, '', $html) ?? $html;
    }

    public static function removeFlags(string $html): string
    {
        return str_replace(self::flags(), '', $html);
    }

    /** @return array<string, string> The start flags by the element that stands in, and the end flag. No post can hold one. */
    private static function flags(): array
    {
        static $flags;
        if (!$flags) {
            $secret = bin2hex(random_bytes(6));
            $flags = ['pre' => "<!--verbatim-block-$secret-->", 'span' => "<!--verbatim-inline-$secret-->", 'end' => "<!--/verbatim-$secret-->"];
        }
        return $flags;
    }

    /** A stretch gets no paragraph around it if it is one by itself, or holds blocks. */
    private static function isBlock(string $html, Region $region): bool
    {
        $before = substr($html, max(0, $region->start - 40), min(40, $region->start));
        $standsAlone = preg_match('/(?:\A|\n[ \t\r]*\n)\s*\z/', $before) && preg_match('/\s*\z|[ \t\r]*\n[ \t\r]*\n/A', $html, $gap, 0, $region->end);
        return $standsAlone || preg_match(self::BLOCK_TAG, $region->textIn($html));
    }
}
