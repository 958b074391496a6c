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

    /** WordPress 6.5's `convert_smilies` throws at a tag of 1 MB, which escaping could make of a smaller one. */
    private const HUGE_TAG = '~<(?:[^<>]{50000}){10}~';

    /**
     * @param iterable<array{int, int, string}> $edits The start, the end and the new text of each, in order.
     * @param string                            $known As for `Check::admit()`.
     */
    public static function apply(string $html, iterable $edits, string $known = ''): string
    {
        [$result, $copied, $textAt] = ['', 0, 0];
        $delimiters = BlockComments::byStart($html);
        $lastCommentEnd = (int) strrpos($html, '-->');
        foreach ($edits as [$start, $end, $new]) {
            $textAt = $textAt < $start ? Tokens::nextTextPosition($html, $textAt, $start) : $textAt;
            while ($delimiters->valid() && $delimiters->key() + strlen($delimiters->current()) <= $start) {
                $delimiters->next();
            }
            // A lone `<` would become a tag if a letter came to stand after it.
            $startsInText = $textAt === $start && ($start === 0 || $html[$start - 1] !== '<');
            $overlapsDelimiter = $delimiters->valid() && $delimiters->key() < $end;
            if ($startsInText && !$overlapsDelimiter && !self::cutsToken($html, $start, $end, $lastCommentEnd) && self::isWhole($new)) {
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

    /** The letter stands for what follows, which would make a tag of a final `<`. */
    private static function isWhole(string $html): bool
    {
        return Tokens::unfinishedIn("{$html}a") === null && (strlen($html) < 500000 || !preg_match(self::HUGE_TAG, $html));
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
