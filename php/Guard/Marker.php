<?php

declare(strict_types=1);

namespace VerbatimEditor\Guard;

defined('ABSPATH') || exit;

/** The marker that locks a post. src/plugins/guard/marker.ts reads it alike; both run fixtures/marker.json. */
final class Marker
{
    // Bytes, not characters, so that a post with broken UTF-8 is still read.
    private const SPACE = '[ \t]|\xC2\xA0|\xEF\xBB\xBF|&nbsp;';
    private const LINE_BREAK = '<br\s*/?>';
    private const BLANK = '(?:' . self::SPACE . '|[\r\n]|' . self::LINE_BREAK . ')';
    private const OPEN = '(?:(?:<!-- wp:paragraph [^>]*>\s*)?<p(?:\s[^>]*)?>|<!-- wp:shortcode -->)';
    private const CLOSE = '(?:</p>(?:\s*<!-- /wp:paragraph -->)?|<!-- /wp:shortcode -->)';
    private const GAP = '(?:\r?\n){0,2}';

    private const HEAD = '~^((?:' . self::BLANK . '|' . self::OPEN . self::BLANK . '*+' . self::CLOSE . ')*+)'
        . '(?:(' . self::OPEN . ')' . self::BLANK . '*+)?\[no[-_]richedit(?: ?/)?\]~i';
    private const REST_OF_LINE = '~^(?:' . self::SPACE . '|(?:\r?\n)?' . self::LINE_BREAK . ')*+' . self::GAP . '~i';
    private const REST_OF_WRAPPER = '~^' . self::BLANK . '*+' . self::CLOSE . self::GAP . '~i';
    private const CODE_INDENT = '~(?:^|\n)(?: {4}| {0,3}\t)[ \t]*\z~';

    public static function starts(string $source): bool
    {
        return self::remove($source) !== $source;
    }

    /** Takes out the marker with the blank lines and the wrapper that were only its own. */
    public static function remove(string $source): string
    {
        if (!preg_match(self::HEAD, $source, $head)) {
            return $source;
        }
        $opener = $head[2] ?? '';
        if ($opener === '' && preg_match(self::CODE_INDENT, $head[1])) {
            return $source;
        }
        $rest = substr($source, strlen($head[0]));
        if ($opener !== '' && preg_match(self::REST_OF_WRAPPER, $rest, $wrapper)) {
            return substr($rest, strlen($wrapper[0]));
        }
        return $opener . (preg_replace(self::REST_OF_LINE, '', $rest) ?? $rest);
    }
}
