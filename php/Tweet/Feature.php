<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;
use VerbatimEditor\Render\Check;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Account;
use VerbatimEditor\Settings\Checkbox;
use VerbatimEditor\Settings\Hashtags;
use VerbatimEditor\Settings\Secret;
use VerbatimEditor\Settings\Select;

defined('ABSPATH') || exit;

/** Links and `[bctt]` render even while the button is off, so that published posts stay right. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons' => 40];
    public const DEFAULTS = [
        'tweet_network' => 'x',
        'tweet_via' => '',
        'tweet_hashtags' => '',
        'tweet_link' => true,
        'tweet_style' => true,
        'bitly_token' => '',
    ];

    /** After shortcodes, and after `[raw]` has been put back. */
    private const RENDER_PRIORITY = PHP_INT_MAX;

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0);
        ContentHooks::each([self::class, 'renderOn']);
        Hook::add('widget_text', static fn (string $html): string => self::render($html, null), self::RENDER_PRIORITY);
        LatestPosts::filterEach([self::class, 'renderListed']);
        // Late, to see whether Better Click To Tweet has claimed its shortcode.
        Hook::add('init', [ClickToTweet::class, 'register'], 100);
        ShortLinks::register();
        Failures::register();
    }

    public static function fields(): array
    {
        return [
            new Checkbox('tweet', __('Tweet links', 'verbatim-editor'), __('Offer a button that turns a quote into a link for sharing', 'verbatim-editor')),
            new Select('tweet_network', __('Network', 'verbatim-editor'), ['x' => 'X', 'bluesky' => 'Bluesky']),
            new Account('tweet_via', __('Via', 'verbatim-editor'), __('The account that shared quotes mention.', 'verbatim-editor')),
            new Hashtags('tweet_hashtags', __('Hashtags', 'verbatim-editor'), __('Separate them with commas.', 'verbatim-editor')),
            new Checkbox('tweet_link', __('Link', 'verbatim-editor'), __('Add a link to the post to the shared quote', 'verbatim-editor')),
            new Checkbox('tweet_style', __('Style', 'verbatim-editor'), __('Style tweet links on the site', 'verbatim-editor')),
            new Secret('bitly_token', __('Bitly token', 'verbatim-editor'), __('With a token, Bitly shortens the addresses of published posts that have tweet links.', 'verbatim-editor')),
        ];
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
        Hook::add($hook, static fn (string $html): string => Links::mayBeIn($html) ? self::render($html, ContentHooks::postOn($hook)) : $html, self::RENDER_PRIORITY);
    }

    public static function renderListed(string $html, string $url): string
    {
        $postId = Links::mayBeIn($html) ? url_to_postid($url) : 0;
        return $postId ? self::render($html, get_post($postId)) : $html;
    }

    private static function render(string $html, ?\WP_Post $post): string
    {
        return Links::mayBeIn($html) ? Check::admit($html, Links::render($html, $post)) : $html;
    }
}
