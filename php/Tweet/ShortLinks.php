<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use Throwable;
use VerbatimEditor\Hook;
use VerbatimEditor\Settings;
use WP_Error;
use WP_Post;

defined('ABSPATH') || exit;

/** Shortens a post's addresses in WP-Cron after it is published. Pages only read what is cached. */
final class ShortLinks
{
    private const JOB = 'verbatim_editor_shorten';

    /** Short links by long URL. Post meta is loaded with the post, so a page costs no further query. */
    private const CACHE = '_verbatim_editor_short_links';

    /** The last wait outlasts Bitly's hourly limit. */
    private const RETRY_SECONDS = [2 * 60, 15 * 60, 65 * 60];

    private const REQUESTS_PER_RUN = 10;

    /** A longer address is not shortened, because the cache would have to hold it. */
    private const MAX_URL_BYTES = 2048;

    /** @var array{mixed, mixed} The cache that was read last: as stored, and unserialized. */
    private static array $lastRead = [null, null];

    public static function register(): void
    {
        // Also fires for updates, and when a scheduled post goes out.
        Hook::add('transition_post_status', static fn ($status, $previous, WP_Post $post) => self::queue($post), 10, 3);
        // WP-CLI and cron managers give numbers as strings.
        $number = static fn ($value): int => is_numeric($value) ? (int) $value : 0;
        Hook::add(self::JOB, static fn ($postId, $retries = 0) => self::run($number($postId), $number($retries)), 10, 2);
    }

    /** The short link if there is one, else the long URL. */
    public static function lookUp(string $longUrl, ?WP_Post $post): string
    {
        $short = $post ? (self::cached($post)[$longUrl] ?? null) : null;
        return self::isUrl($short) && self::shortener() ? $short : $longUrl;
    }

    public static function queue(WP_Post $post): void
    {
        if (self::shortener() && self::missing($post)) {
            foreach (array_keys(self::RETRY_SECONDS) as $index) {
                wp_clear_scheduled_hook(self::JOB, [$post->ID, $index + 1]);
            }
            wp_schedule_single_event(time(), self::JOB, [$post->ID, 0]);
        }
    }

    /** @param mixed $value */
    public static function isUrl($value): bool
    {
        return is_string($value) && preg_match('~^https?://[^\s<>"]+\z~i', $value) === 1;
    }

    private static function run(int $postId, int $retries): void
    {
        $post = $postId > 0 ? get_post($postId) : null;
        $shortener = self::shortener();
        $missing = $post && $shortener ? self::missing($post) : [];
        foreach (array_slice($missing, 0, self::REQUESTS_PER_RUN) as $longUrl) {
            $result = self::shorten($shortener, $longUrl);
            if (is_wp_error($result)) {
                // The post's other addresses would fare no better.
                Failures::record($postId, $result->get_error_message(), self::retry($postId, $retries, $result));
                return;
            }
            if (!update_post_meta($postId, self::CACHE, wp_slash([$longUrl => $result] + self::cached($post)))) {
                // Another run was quicker, or the database refuses: going on could repeat forever.
                return;
            }
        }
        Failures::forget($postId);
        if (count($missing) > self::REQUESTS_PER_RUN) {
            wp_schedule_single_event(time() + MINUTE_IN_SECONDS, self::JOB, [$postId, 0]);
        }
    }

    /** @return string|WP_Error */
    private static function shorten(callable $shortener, string $longUrl)
    {
        try {
            $result = $shortener($longUrl);
        } catch (Throwable $error) {
            return new WP_Error('shortener', $error->getMessage());
        }
        return is_wp_error($result) || self::isUrl($result)
            ? $result
            : new WP_Error('shortener', __('The shortener gave no address.', 'verbatim-editor'));
    }

    /** Whether another try was scheduled. */
    private static function retry(int $postId, int $retries, WP_Error $error): bool
    {
        $advice = (array) $error->get_error_data();
        if (empty($advice['retry']) || !isset(self::RETRY_SECONDS[$retries])) {
            return false;
        }
        $seconds = max(self::RETRY_SECONDS[$retries], min((int) ($advice['retry_after'] ?? 0), DAY_IN_SECONDS));
        return wp_schedule_single_event(time() + $seconds, self::JOB, [$postId, $retries + 1]) === true;
    }

    /** @return string[] Only public addresses are ever sent out. */
    private static function missing(WP_Post $post): array
    {
        if (!is_post_publicly_viewable($post)) {
            return [];
        }
        $longUrls = array_unique(array_merge(Links::longUrls($post), ClickToTweet::longUrls($post)));
        $cached = self::cached($post);
        return array_filter($longUrls, static fn (string $url): bool => !isset($cached[$url]) && strlen($url) <= self::MAX_URL_BYTES);
    }

    /** @return array<string, string> */
    private static function cached(WP_Post $post): array
    {
        // With a key, get_post_meta() would unserialize the whole cache again for each link.
        $stored = get_post_meta($post->ID)[self::CACHE][0] ?? null;
        $cache = $stored === self::$lastRead[0] ? self::$lastRead[1] : maybe_unserialize($stored);
        self::$lastRead = [$stored, $cache];
        return is_array($cache) ? $cache : [];
    }

    private static function shortener(): ?callable
    {
        if (!Settings::get('tweet')) {
            return null;
        }
        $token = trim(Settings::get('bitly_token'));

        /**
         * Filters the shortener: a callable that takes a long URL and gives a short one or a WP_Error.
         *
         * @param callable|null $shortener Bitly if there is a token. Null turns short links off.
         */
        $shortener = apply_filters('verbatim_editor_shortener', $token === '' ? null : new Bitly($token));
        return is_callable($shortener) ? $shortener : null;
    }
}
