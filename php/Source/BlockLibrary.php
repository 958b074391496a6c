<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;
use VerbatimEditor\Loader;

defined('ABSPATH') || exit;

/**
 * The block editor has no hook on parsing, serializing or converting a post, and the functions of
 * `wp.blocks` are read-only. So its other scripts get a copy, in which the bundle can replace some.
 */
final class BlockLibrary
{
    private const COPY = 'wp.blocks = Object.defineProperty(Object.assign({}, wp.blocks), "__esModule", {value: true});';

    public static function register(): void
    {
        Hook::add('enqueue_block_editor_assets', static function (): void {
            wp_add_inline_script('wp-blocks', self::COPY);
            // It has no TinyMCE, but opens classic pages all the same.
            if (($GLOBALS['pagenow'] ?? '') === 'site-editor.php') {
                wp_enqueue_script(Loader::HANDLE);
            }
        }, PHP_INT_MIN, 0);
    }
}
