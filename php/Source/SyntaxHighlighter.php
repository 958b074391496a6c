<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\EditorSave;
use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * SyntaxHighlighter Evolved escapes the code in its shortcodes whenever a form saves a post.
 *
 * In the classic editor it unescapes it again only for the Text tab, and counts on Visual to do
 * that. Visual now keeps what it is given, so we let that plugin see the Text tab while it prepares
 * the content. In the block editor it does neither, so the Classic block is told which code is escaped.
 */
final class SyntaxHighlighter
{
    private const ITS_PRIORITY = 1;

    /** Stands for a backslash while that plugin prepares the content. It is random, so no post can hold it. */
    private static string $backslash = '';

    public static function register(): void
    {
        Hook::add('the_editor_content', [self::class, 'beforeItsTurn'], self::ITS_PRIORITY - 1);
        Hook::add('the_editor_content', [self::class, 'afterItsTurn'], self::ITS_PRIORITY + 1);
        Hook::add('wp_default_editor', static fn (string $tab): string => self::$backslash ? 'html' : $tab, PHP_INT_MAX);
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0);
        Hook::add('content_save_pre', [self::class, 'skipSecondRequest'], self::ITS_PRIORITY - 1);
    }

    /** It would read `\x5d` in an attribute as a bracket, after which saving finds other shortcodes and leaves the code unescaped. */
    public static function beforeItsTurn(string $content): string
    {
        self::$backslash = self::isActive() ? 'v' . bin2hex(random_bytes(8)) . '_' : '';
        return self::$backslash ? str_replace('\\', self::$backslash, $content) : $content;
    }

    public static function afterItsTurn(string $content): string
    {
        [$backslash, self::$backslash] = [self::$backslash, ''];
        return $backslash ? str_replace($backslash, '\\', $content) : $content;
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config): array
    {
        $post = is_admin() && self::isActive() ? get_post() : null;
        if ($post && ($post->_syntaxhighlighter_encoded || $post->syntaxhighlighter_encoded)) {
            $config['source_escaped_shortcodes'] = array_values((array) ($GLOBALS['SyntaxHighlighter']->shortcodes ?? ['code', 'source', 'sourcecode']));
        }
        return $config;
    }

    /** The block editor's request for meta boxes is a form, and would have the stored code escaped once more. */
    public static function skipSecondRequest(): void
    {
        if (EditorSave::isForMetaBoxes() && isset($GLOBALS['SyntaxHighlighter']->content_save_pre_ran)) {
            $GLOBALS['SyntaxHighlighter']->content_save_pre_ran = true;
        }
    }

    private static function isActive(): bool
    {
        return class_exists('SyntaxHighlighter', false);
    }
}
