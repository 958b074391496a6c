<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * SyntaxHighlighter Evolved escapes the code in its shortcodes on every save. It unescapes it again
 * only for the Text tab, and counts on Visual to do that. Visual now keeps what it is given, so the
 * code would be escaped twice: we let that plugin see the Text tab while it prepares the content.
 */
final class SyntaxHighlighter
{
    private const ITS_PRIORITY = 1;

    public static function register(): void
    {
        $isItsTurn = false;
        Hook::add('the_editor_content', static function () use (&$isItsTurn): void {
            $isItsTurn = class_exists('SyntaxHighlighter', false);
        }, self::ITS_PRIORITY - 1);
        Hook::add('the_editor_content', static function () use (&$isItsTurn): void {
            $isItsTurn = false;
        }, self::ITS_PRIORITY + 1);
        Hook::add('wp_default_editor', static function (string $tab) use (&$isItsTurn): string {
            return $isItsTurn ? 'html' : $tab;
        }, PHP_INT_MAX);
    }
}
