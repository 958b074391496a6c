<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\OldCode\OldCode;
use VerbatimEditor\Regions\Markup;
use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\ScanError;
use VerbatimEditor\Regions\Scanner;
use VerbatimEditor\Regions\Shortcodes;
use VerbatimEditor\Regions\Source;
use VerbatimEditor\Regions\Syntax;
use VerbatimEditor\Regions\Tex;

defined('ABSPATH') || exit;

/** What is literal without being an element: TeX, and code in shortcodes that no plugin has rendered yet. */
final class Notations
{
    /** How a formula ends. */
    private const TEX_HINT = '~\\\\[)\]]|\$(?:\$|latex |(?<=[^\s$]\$)(?!\w))~';
    private const TEX_OPENER = '~<' . Markup::NAME . Markup::REST . '(*SKIP)(*FAIL)|' . Tex::OPENER . '~i';

    /** The text of one line, between its tags. */
    private const LINE = '~<[^<>]*+>?(*SKIP)(*FAIL)|([^<>\s][^<>\r\n]*+)~';

    public static function mayBeIn(string $html): bool
    {
        return self::mayHaveShortcode($html) || self::mayHaveTex($html);
    }

    public static function mayHaveShortcode(string $html): bool
    {
        if (strpos($html, '[/') === false) {
            return false;
        }
        preg_match_all('~\[/(?!caption\])(' . Shortcodes::NAME . ')\]~', $html, $closers);
        foreach (array_unique($closers[1] ?? []) as $name) {
            if (Shortcodes::holdCode(strtolower($name), Syntax::ofSite())) {
                return true;
            }
        }
        return false;
    }

    /** Prices look like the end of a formula, and trying each is much quicker than scanning the whole text. */
    private static function mayHaveTex(string $html): bool
    {
        if ((strpos($html, '$') === false && strpos($html, '\\') === false) || !preg_match(self::TEX_HINT, $html)) {
            return false;
        }
        $source = new Source($html);
        try {
            for ($at = 0; $match = $source->match(self::TEX_OPENER, $at); $at = $start + 1) {
                [$opener, $start] = $match[0];
                if (Tex::read($source, $start, $opener === '\\' ? substr($html, $start, 2) : $opener)) {
                    return true;
                }
            }
        } catch (ScanError $error) {
            return true;
        }
        return false;
    }

    /** Those that will be shown as code. */
    public static function hideFences(string $html, Mask $mask): string
    {
        return Stretches::rewrite($html, OldCode::fencesIn($html), static fn (string $fence): string => $mask->word($fence));
    }

    /** A formula is masked whole. Code keeps its tags and line ends in sight, as it needs wpautop's breaks. */
    public static function hide(string $html, Mask $mask): string
    {
        try {
            $regions = self::mayBeIn($html) ? Scanner::regions($html) : [];
        } catch (ScanError $error) {
            return $html;
        }
        $regions = array_filter($regions, static fn (Region $region): bool => $region->kind === 'tex' || $region->kind === 'shortcode');
        return Stretches::rewrite($html, $regions, static function (string $text, Region $region) use ($mask): string {
            if (($region->kind === 'tex' || in_array($region->name, Shortcodes::TEX, true)) && !$mask->isIn($text)) {
                return $mask->word($text);
            }
            return $mask->words(self::LINE, $text);
        });
    }
}
