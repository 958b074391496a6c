<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use VerbatimEditor\Plugin;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** The look of tweet links, printed only on pages that have one. */
final class Style
{
    private const HANDLE = 'verbatim-editor-tweet';

    /** `:where()` has no specificity, so any rule of a theme wins. */
    private const CSS = ':where(.tweet-link,.bctt-click-to-tweet){background:rgba(29,155,240,.12);scroll-margin-top:4em}'
        . ':where(.tweet-link,.bctt-ctt-btn)::after{content:"\a0\2197\fe0e";content:"\a0\2197\fe0e"/""}'
        . ':where(.bctt-click-to-tweet){display:block;box-sizing:border-box;padding:1em}'
        . ':where(.bctt-ctt-btn){display:block;text-align:end;font-size:.85em}';

    public static function enqueue(): void
    {
        if (wp_style_is(self::HANDLE, 'registered')) {
            return;
        }

        /**
         * Filters the CSS for tweet links. An empty string turns it off.
         *
         * @param string $css Empty when the style is off in the settings.
         */
        $css = apply_filters('verbatim_editor_tweet_style', Settings::get('tweet_style') ? self::CSS : '');
        if (is_string($css) && $css !== '') {
            wp_register_style(self::HANDLE, false, [], Plugin::VERSION);
            wp_add_inline_style(self::HANDLE, $css);
            wp_enqueue_style(self::HANDLE);
        }
    }
}
