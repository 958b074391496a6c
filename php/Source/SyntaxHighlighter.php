<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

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
        $textTab = static fn (): string => 'html';
        add_filter('the_editor_content', static function ($content) use ($textTab) {
            if (class_exists('SyntaxHighlighter', false)) {
                add_filter('wp_default_editor', $textTab, PHP_INT_MAX);
            }
            return $content;
        }, self::ITS_PRIORITY - 1);
        add_filter('the_editor_content', static function ($content) use ($textTab) {
            remove_filter('wp_default_editor', $textTab, PHP_INT_MAX);
            return $content;
        }, self::ITS_PRIORITY + 1);
    }
}
