<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;
use VerbatimEditor\Loader;

defined('ABSPATH') || exit;

/**
 * The block editor has no hook on parsing, serializing or converting a post, and the functions of
 * `wp.blocks` are read-only. So its other scripts get a copy, in which the bundle can replace some.
 * If WordPress lacks anything that the replacements rely on, there is no copy, and the editor is stock.
 */
final class BlockLibrary
{
    /** The functions of `wp.blocks` that the bundle replaces. */
    private const REPLACED = ['parse', 'serialize', BlockLibraryHealth::POST_SERIALIZER, 'rawHandler', 'pasteHandler'];

    /** The other functions of `wp` that it calls for them. All are loaded with `wp-blocks`. */
    private const CALLED = [
        'blocks.createBlock',
        'blocks.cloneBlock',
        'blocks.getBlockVariations',
        'blockSerializationDefaultParser.parse',
        'autop.autop',
        'hooks.addFilter',
    ];

    /** A replaced function is looked up at each call, so a plugin that takes it before the bundle has run gets ours too. */
    private const SCRIPT = <<<'JS'
        (({ needed, replaced, isCalled, wasClassic, reported, reportUrl }) => {
            const lookUp = (path) => path.split('.').reduce((holder, name) => holder?.[name], wp);
            const missing = needed.filter((path) => typeof lookUp(path) !== 'function').join();
            if (!missing && isCalled) {
                const library = window.verbatimEditorBlocks = { stock: wp.blocks, wasClassic };
                wp.blocks = Object.defineProperty({ ...library.stock }, '__esModule', { value: true });
                for (const name of replaced) {
                    wp.blocks[name] = (...values) => (library.changes ?? library.stock)[name](...values);
                }
            }
            if (missing !== reported) {
                navigator.sendBeacon(reportUrl, new URLSearchParams({ missing }));
            }
        })
        JS;

    public static function register(): void
    {
        Hook::add('enqueue_block_editor_assets', [self::class, 'addScript'], PHP_INT_MIN, 0);
        BlockLibraryHealth::register();
    }

    /** @return string[] Each function that the bundle needs, as a path from `wp`. */
    public static function needed(): array
    {
        return [...preg_filter('~^~', 'blocks.', self::REPLACED), ...self::CALLED];
    }

    public static function addScript(): void
    {
        $post = get_post();
        $settings = [
            'needed' => self::needed(),
            'replaced' => self::REPLACED,
            'isCalled' => BlockLibraryHealth::isSerializerCalled(),
            // The browser cannot tell, because Block Hooks may add a block to the text that it gets.
            'wasClassic' => $post && !has_blocks($post),
            'reported' => implode(',', BlockLibraryHealth::reported()),
            'reportUrl' => BlockLibraryHealth::reportUrl(),
        ];
        wp_add_inline_script('wp-blocks', sprintf(';%s(%s);', self::SCRIPT, wp_json_encode($settings, JSON_HEX_TAG)));
        // It has no TinyMCE, but opens classic pages all the same.
        if (($GLOBALS['pagenow'] ?? '') === 'site-editor.php') {
            wp_enqueue_script(Loader::HANDLE);
        }
    }
}
