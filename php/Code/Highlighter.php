<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\Plugin;

defined('ABSPATH') || exit;

/** Puts src/page/highlight.ts on the pages that have a code block, and tells it of their languages. */
final class Highlighter
{
    private const HANDLE = 'verbatim-editor-highlight';
    private const FOLDER = 'dist/highlight/';
    private const SCRIPT = self::FOLDER . 'page.js';

    private const BLOCK = '~<pre(?:\s[^<>]*+)?>\s*+<code(?:\s[^<>]*+)?>~i';
    private const LANGUAGE = '~(?<=["\'\s=])lang(?:uage)?-\K[\w+#.-]++~';

    /** @var string[]|null The languages that the page's blocks name; null while it has no block. */
    private static ?array $languages = null;

    public static function register(): void
    {
        ContentHooks::each(static fn (string $hook) => Hook::add($hook, [self::class, 'noteBlocks'], PHP_INT_MAX - 1));
        // Before the footer's scripts are printed.
        Hook::add('wp_footer', [self::class, 'enqueue'], 19);
    }

    public static function noteBlocks(string $html): void
    {
        // An automatic excerpt is about to lose its tags.
        if (!doing_filter('get_the_excerpt') && preg_match_all(self::BLOCK, $html, $tags)) {
            preg_match_all(self::LANGUAGE, implode(' ', $tags[0]), $names);
            self::$languages = array_merge(self::$languages ?? [], array_map('strtolower', $names[0]));
        }
    }

    public static function enqueue(): void
    {
        if (self::$languages === null || !is_file(Plugin::path(self::SCRIPT))) {
            return;
        }
        $index = (array) wp_json_file_decode(Plugin::path(self::FOLDER . 'languages.json'), ['associative' => true]);
        $used = array_intersect_key($index, array_flip(self::$languages));
        $settings = [
            'core' => Plugin::versionedUrl(self::FOLDER . 'core.js'),
            'grammars' => (object) array_map(static fn (string $name): string => Plugin::versionedUrl(self::FOLDER . "languages/$name.js"), $used),
            'region' => __('Code', 'verbatim-editor'),
            'copy' => __('Copy', 'verbatim-editor'),
            'copied' => __('Copied', 'verbatim-editor'),
            'failed' => __('Not copied', 'verbatim-editor'),
        ];
        wp_enqueue_script(self::HANDLE, Plugin::url(self::SCRIPT), [], Plugin::versionOf(self::SCRIPT), ['in_footer' => true, 'strategy' => 'defer']);
        wp_add_inline_script(self::HANDLE, 'var verbatimEditorHighlight = ' . wp_json_encode($settings, JSON_HEX_TAG | JSON_HEX_AMP) . ';', 'before');
    }
}
