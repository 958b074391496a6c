<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/** The comments that WordPress takes for a block's delimiters. Its parser finds them anywhere, in tags too. */
final class BlockComments
{
    /** @return \Generator<array{int, string, mixed[]}> Where each starts, its text, and its attributes. */
    public static function in(string $text): \Generator
    {
        $parser = new \WP_Block_Parser();
        [$parser->document, $parser->offset] = [$text, 0];
        while (($token = $parser->next_token())[0] !== 'no-more-tokens') {
            [, , $attributes, $start, $length] = $token;
            $parser->offset = $start + $length;
            yield [$start, substr($text, $start, $length), (array) $attributes];
        }
    }

    /** The text as the page has it, but for what blocks print themselves. */
    public static function remove(string $text): string
    {
        $edits = [];
        foreach (self::in($text) as [$start, $comment]) {
            $edits[$start] = [$comment, ''];
        }
        return Repair::apply($text, $edits);
    }
}
