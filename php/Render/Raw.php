<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\Scanner;
use VerbatimEditor\Regions\Syntax;

defined('ABSPATH') || exit;

/**
 * The markers that switch automatic formatting off: [raw] and the Raw HTML plugin's comments.
 * They stay in the text until all filters have run, for themes that read [raw] in a late filter.
 */
final class Raw
{
    private const CLOSER = '(?:\[/raw\]|<!--\s*+(?:/\s*+|end_)raw\s*+-->)';

    public static function mayBeIn(string $html): bool
    {
        return (bool) preg_match('~' . self::CLOSER . '~i', $html);
    }

    /** Formatting garbles Markdown, after which a marker that its code mentions would look like a real one. */
    public static function escapeMentions(string $html): string
    {
        $isFragile = static fn (Region $region): bool => in_array($region->kind, ['fence', 'indented'], true) || substr($html, $region->start, 2) === '``';
        $regions = self::mayBeIn($html) && !Syntax::ofSite()->markdown ? array_filter(Scanner::regions($html), $isFragile) : [];
        return Rewrite::regions($html, $regions, static fn (string $code): string => Tokens::replace($code, '\[(?=/?(?i)raw\])', static fn (): string => '&#091;'));
    }

    public static function removeMarkers(string $html): string
    {
        return self::mayBeIn($html) ? Rewrite::apply($html, self::markersIn($html)) : $html;
    }

    /** Whether a stretch stands between blank lines, where it gets no paragraph around it. */
    public static function standsAlone(string $html, Region $region): bool
    {
        $before = substr($html, max(0, $region->start - 40), min(40, $region->start));
        return preg_match('/(?:\A|\n[ \t\r]*\n)\s*\z/', $before) && preg_match('/\s*+\z|[ \t\r]*+\n[ \t\r]*+\n/A', $html, $gap, 0, $region->end);
    }

    /** @return \Generator<array{int, int, string}> An edit that removes each marker. A plugin that registers [raw] keeps its own. */
    private static function markersIn(string $html): \Generator
    {
        foreach (Scanner::regions($html) as $region) {
            $isOurs = $region->kind === 'raw' && ($html[$region->start] !== '[' || !shortcode_exists('raw'));
            if ($isOurs && preg_match('~^' . self::CLOSER . '\z~i', substr($html, $region->contentEnd, $region->end - $region->contentEnd))) {
                yield [$region->start, $region->contentStart, ''];
                yield [$region->contentEnd, $region->end, ''];
            }
        }
    }
}
