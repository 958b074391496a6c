<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/** The comments that WordPress takes for a block's delimiters. Its parser finds them anywhere, in tags too. */
final class BlockComments
{
    /** Decoding JSON can take 200 bytes for each byte of it. Longer JSON than this is assumed to be valid. */
    private const MAX_VALIDATED = 100000;

    /** @return \Generator<int, string> The text of each, by where it starts. */
    public static function byStart(string $text): \Generator
    {
        // The parser would search to the end of the text from each `{` that no delimiter's end follows.
        $tail = preg_match('~>--/?\s++\}~', strrev($text), $found, PREG_OFFSET_CAPTURE) ? strlen($text) - $found[0][1] : 0;
        $parser = new \WP_Block_Parser();
        // Without its quotes the JSON is invalid, so the parser spends no memory on it.
        [$parser->document, $parser->offset] = [strtr(substr($text, 0, $tail), '"', "'") . strtr((string) substr($text, $tail), '{', '('), 0];
        while (($token = $parser->next_token())[0] !== 'no-more-tokens') {
            [, , , $start, $length] = $token;
            $parser->offset = $start + $length;
            yield $start => substr($text, $start, $length);
        }
    }

    /** @return \Generator<int, array{string, string}> The strings of a comment's attributes that hold a `<`, as written and decoded, by where they start. */
    public static function htmlIn(string $comment): \Generator
    {
        $json = self::jsonOf($comment);
        if (strlen($json) <= self::MAX_VALIDATED && json_decode($json, true) === null) {
            return;
        }
        $quotes = strtr($comment, ['\\\\' => '  ', '\\"' => '  ']);
        for ($end = 0; ($start = strpos($quotes, '"', $end + 1)) && ($end = strpos($quotes, '"', $start + 1));) {
            $written = substr($comment, $start, $end + 1 - $start);
            $value = (string) json_decode($written);
            if (strpos($value, '<') !== false) {
                yield $start => [$written, $value];
            }
        }
    }

    /** The text as the page has it, but for what blocks print themselves. */
    public static function remove(string $text): string
    {
        return Repair::apply($text, array_map(static fn (string $comment): array => [$comment, ''], iterator_to_array(self::byStart($text))));
    }

    /** 1 for an opener, -1 for a closer, and 0 for a void block, which a closer with a final slash is too. */
    public static function depthChange(string $comment): int
    {
        if (substr($comment, -4) === '/-->') {
            return 0;
        }
        return preg_match('~^<!--\s++/~', $comment) ? -1 : 1;
    }

    /** WordPress ignores the attributes of a closing delimiter, unless it is also a void one. */
    private static function jsonOf(string $comment): string
    {
        return self::depthChange($comment) < 0 ? '' : rtrim((string) strstr($comment, '{'), '/->');
    }
}
