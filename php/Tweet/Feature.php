<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use VerbatimEditor\Settings;

/** Links and `[bctt]` render even while the button is off, so that published posts stay right. */
final class Feature
{
    /** After shortcodes, and after `[raw]` has been put back. */
    private const RENDER_PRIORITY = PHP_INT_MAX;

    public static function register(): void
    {
        add_filter('verbatim_editor_config', [self::class, 'addConfig'], 0);
        foreach (['the_content', 'the_excerpt'] as $filter) {
            add_filter($filter, static fn ($html) => self::render($html, get_post()), self::RENDER_PRIORITY);
        }
        foreach (['widget_text', 'widget_block_content', 'term_description'] as $filter) {
            add_filter($filter, static fn ($html) => self::render($html, null), self::RENDER_PRIORITY);
        }
        // Late, to see whether Better Click To Tweet has claimed its shortcode.
        add_action('init', [ClickToTweet::class, 'register'], 100);
        ShortLinks::register();
        Failures::register();
    }

    /**
     * @param mixed $config
     * @return array<string, mixed>
     */
    public static function addConfig($config): array
    {
        $ours = ['tweet_url' => Address::of(get_post())];
        foreach (['tweet_network', 'tweet_via', 'tweet_hashtags', 'tweet_link'] as $name) {
            $ours[$name] = Settings::get($name);
        }
        return (array) $config + $ours;
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    private static function render($html, ?\WP_Post $post)
    {
        return is_string($html) ? Links::render($html, $post) : $html;
    }
}
