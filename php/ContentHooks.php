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

    /** @var string[] */
    private static array $added = [];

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
            $new = array_diff(array_unique($named), array_keys(self::BUILT_IN));
            self::$added = array_merge(self::$added, $new);
            array_map($serve, $new);
        }, PHP_INT_MAX, 0);
    }

    /** Whether at least so many of them are running now, one inside another. An excerpt in the making counts too. */
    public static function areRunning(int $count): bool
    {
        if (count($GLOBALS['wp_current_filter']) < $count) {
            return false;
        }
        $names = [...array_keys(self::BUILT_IN), ...self::$added, 'get_the_excerpt'];
        $areEnough = static fn (array $filters): bool => count(array_intersect(array_filter($filters, 'is_string'), $names)) >= $count;
        // WordPress's list is quicker to read, and never too short.
        return $areEnough($GLOBALS['wp_current_filter']) && $areEnough(CallStack::filters());
    }

    /** The post that the text on a hook belongs to. What an archive shows before its loop is no post's. */
    public static function postOn(string $hook): ?\WP_Post
    {
        $isBeforeLoop = did_action('wp') && !is_singular() && !did_action('the_post');
        return (self::BUILT_IN[$hook] ?? true) && !$isBeforeLoop ? get_post() : null;
    }
}
