<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** The filters through which an editor's text reaches readers. */
final class ContentHooks
{
    /** For each, whether its text belongs to the current post. */
    private const BUILT_IN = [
        'the_content' => true,
        'the_excerpt' => true,
        'the_excerpt_rss' => true,
        'the_excerpt_embed' => true,
        'acf_the_content' => true,
        'woocommerce_short_description' => true,
        'term_description' => false,
        'widget_text_content' => false,
        'widget_block_content' => false,
    ];

    /** Calls `$serve` with the name of each: now for the built-in ones, and for a site's own once it has named them. */
    public static function each(callable $serve): void
    {
        array_map($serve, array_keys(self::BUILT_IN));
        Hook::add('init', static function () use ($serve): void {
            /**
             * Filters the names of further filters that format an editor's text, as `the_content` does.
             *
             * @param string[] $hooks Empty; the built-in ones need not be named.
             */
            $named = array_filter((array) apply_filters('verbatim_editor_content_hooks', []), 'is_string');
            array_map($serve, array_diff(array_unique($named), array_keys(self::BUILT_IN)));
        }, PHP_INT_MAX, 0);
    }

    /** The post that the text on a hook belongs to. What an archive shows before its loop is no post's. */
    public static function postOn(string $hook): ?\WP_Post
    {
        $isBeforeLoop = did_action('wp') && !is_singular() && !did_action('the_post');
        return (self::BUILT_IN[$hook] ?? true) && !$isBeforeLoop ? get_post() : null;
    }
}
