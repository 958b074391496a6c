<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;
use VerbatimEditor\Settings;

/** Links and `[bctt]` render even while the button is off, so that published posts stay right. */
final class Feature
{
    /** After shortcodes, and after `[raw]` has been put back. */
    private const RENDER_PRIORITY = PHP_INT_MAX;

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0);
        ContentHooks::each([self::class, 'renderOn']);
        Hook::add('widget_text', static fn (string $html): string => Links::render($html, null), self::RENDER_PRIORITY);
        LatestPosts::filterEach([self::class, 'renderListed']);
        // Late, to see whether Better Click To Tweet has claimed its shortcode.
        Hook::add('init', [ClickToTweet::class, 'register'], 100);
        ShortLinks::register();
        Failures::register();
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config): array
    {
        $ours = ['tweet_url' => Address::of(get_post())];
        foreach (['tweet_network', 'tweet_via', 'tweet_hashtags', 'tweet_link'] as $name) {
            $ours[$name] = Settings::get($name);
        }
        return $config + $ours;
    }

    public static function renderOn(string $hook): void
    {
        Hook::add($hook, static fn (string $html): string => Links::mayBeIn($html) ? Links::render($html, ContentHooks::postOn($hook)) : $html, self::RENDER_PRIORITY);
    }

    public static function renderListed(string $html, string $url): string
    {
        $postId = Links::mayBeIn($html) ? url_to_postid($url) : 0;
        return $postId ? Links::render($html, get_post($postId)) : $html;
    }
}
