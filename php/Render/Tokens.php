<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\ScanError;

defined('ABSPATH') || exit;

/**
 * Tells the tags and comments of some HTML from its text.
 *
 * WordPress's formatters and a browser do not always end a token at the same place, so the later end counts:
 * a tag runs past a quoted `>`, and a comment runs to `-->`. A `<` that no browser takes for markup is text.
 */
final class Tokens
{
    private const OPENER = '<[a-zA-Z/!?]';
    private const TAG_REST = '(?:[^>=]++|=\s*+(?:"[^"]*+"|\'[^\']*+\'|(?!["\'])[^\s>]*+))*+>';

    /** These elements are one token each, because a character reference means nothing in their content. */
    private const RAW_TEXT = 'script|style|xmp|iframe|noembed|noframes';

    /** In these, references work, but tags are text. */
    private const ESCAPABLE_TEXT = 'textarea|title';

    /**
     * Replaces the matches of a pattern that start in text. A match that starts with `<` must be whole tokens.
     *
     * @param callable(string[]): string $replace
     */
    public static function replace(string $html, string $pattern, callable $replace): string
    {
        static $patterns = [];
        $result = preg_replace_callback($patterns[$pattern] ??= self::inText($pattern, self::RAW_TEXT), $replace, $html);
        if ($result === null) {
            throw new ScanError();
        }
        return $result;
    }

    /** A pattern for a whole token that starts with another pattern. */
    public static function startingWith(string $start): string
    {
        return "(?=$start)" . self::token(self::RAW_TEXT);
    }

    /** @return \Generator<int, string> By offset, the tokens that start with a pattern. */
    public static function find(string $html, string $start): \Generator
    {
        $pattern = self::inText(self::startingWith($start), self::RAW_TEXT . '|' . self::ESCAPABLE_TEXT);
        for ($at = 0; preg_match($pattern, $html, $match, PREG_OFFSET_CAPTURE, $at); $at = $match[0][1] + strlen($match[0][0])) {
            yield $match[0][1] => $match[0][0];
        }
    }

    /** The first position from `$to` on that is not inside a token, given that `$from` is not. */
    public static function nextTextPosition(string $html, int $from, int $to): int
    {
        $cut = self::unfinishedIn(substr($html, $from, $to - $from));
        if ($cut === null) {
            return $to;
        }
        $isClosed = preg_match('~' . self::token(self::RAW_TEXT . '|' . self::ESCAPABLE_TEXT) . '~A', $html, $token, 0, $from + $cut);
        return $isClosed ? $from + $cut + strlen($token[0]) : PHP_INT_MAX;
    }

    /** The offset of the token that some HTML leaves open, if there is one. */
    public static function unfinishedIn(string $html): ?int
    {
        static $pattern;
        $pattern ??= '~' . self::token(self::RAW_TEXT . '|' . self::ESCAPABLE_TEXT) . '(*SKIP)(*FAIL)|' . self::OPENER . '~';
        if (preg_match($pattern, $html, $opener, PREG_OFFSET_CAPTURE) === false) {
            throw new ScanError();
        }
        return $opener[0][1] ?? null;
    }

    /** The search ends at an unfinished token, as all that follows is inside it. */
    private static function inText(string $pattern, string $wholeElements): string
    {
        return "~$pattern|" . self::token($wholeElements) . '(*SKIP)(*FAIL)|' . self::OPENER . '(*COMMIT)(*FAIL)~';
    }

    private static function token(string $wholeElements): string
    {
        return '(?i:<!(?=--)(?:-(?!->)[^-]*+)*+-->|<(?:!(?!--)|\?|/(?![a-z]))[^>]*+>'
            . "|<($wholeElements)(?=[\\s/>])" . self::TAG_REST . '(?:[^<]++|<(?!/\g{-1}[\s/>]))*+</' . self::TAG_REST
            . "|<(?!(?:$wholeElements)[\\s/>])/?[a-z][^\\s/>]*+" . self::TAG_REST . ')';
    }
}
