<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Gate\BlockComments;
use VerbatimEditor\Regions\Region;

defined('ABSPATH') || exit;

/**
 * Applies edits to a text that kses has approved, so that all markup outside them is read as before.
 *
 * The scanner that proposes an edit is not trusted. An edit is dropped if it starts or ends inside a tag or
 * a comment, overlaps a block delimiter, or brings in anything but text and whole tokens.
 */
final class Rewrite
{
    /** Any tag or bogus comment that kses lets through. The `<n; i++` of unescaped code is neither. */
    private const WELL_FORMED = '~<(?:/?[a-z][\w:-]*+(?:\s++[\w:.-]++(?:\s*+=\s*+(?:"[^"<]*+"|\'[^\'<]*+\'|[\w#%./:-]++))?)*+\s*+/?|(?:![a-z]|/[^a-z])[^<>]*+)>~iA';

    /**
     * @param iterable<array{int, int, string}> $edits The start, the end and the new text of each, in order.
     * @param string                            $known As for `Check::admit()`.
     */
    public static function apply(string $html, iterable $edits, string $known = ''): string
    {
        [$result, $copied, $textAt] = ['', 0, 0];
        $delimiters = BlockComments::in($html);
        $lastCommentEnd = (int) strrpos($html, '-->');
        foreach ($edits as [$start, $end, $new]) {
            $textAt = $textAt < $start ? Tokens::nextTextPosition($html, $textAt, $start) : $textAt;
            while ($delimiters->valid() && $delimiters->current()[0] + strlen($delimiters->current()[1]) <= $start) {
                $delimiters->next();
            }
            // A lone `<` would become a tag if a letter came to stand after it.
            $startsInText = $textAt === $start && ($start === 0 || $html[$start - 1] !== '<');
            $overlapsDelimiter = $delimiters->valid() && $delimiters->current()[0] < $end;
            if ($startsInText && !$overlapsDelimiter && !self::cutsToken($html, $start, $end, $lastCommentEnd) && Tokens::unfinishedIn("{$new}a") === null) {
                $result .= substr($html, $copied, $start - $copied) . $new;
                $copied = $textAt = $end;
            }
        }
        return $copied ? Check::admit($html, $result . substr($html, $copied), $known) : $html;
    }

    /**
     * @param Region[]                         $regions
     * @param callable(string, Region): string $replace Gives the new text of a region.
     */
    public static function regions(string $html, array $regions, callable $replace): string
    {
        return self::apply($html, (static function () use ($html, $regions, $replace): \Generator {
            foreach ($regions as $region) {
                $old = $region->textIn($html);
                $new = $replace($old, $region);
                if ($new !== $old) {
                    yield [$region->start, $region->end, $new];
                }
            }
        })());
    }

    /** Whether a comment or a well-formed tag starts in a range and ends after it. */
    private static function cutsToken(string $html, int $start, int $end, int $lastCommentEnd): bool
    {
        $text = substr($html, $start, $end - $start);
        [$comment, $tag] = [strrpos($text, '<!--'), strrpos($text, '<')];
        if ($comment !== false && strpos($text, '-->', $comment + 2) === false && $lastCommentEnd + 3 > $end) {
            return true;
        }
        $count = $tag === false ? 0 : preg_match(self::WELL_FORMED, $html, $match, 0, $start + $tag);
        return $count === false || ($count && $tag + strlen($match[0]) > strlen($text));
    }
}
