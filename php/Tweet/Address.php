<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use WP_Post;

defined('ABSPATH') || exit;

/** The address that a tweet shares, as of now. */
final class Address
{
    /** The content that `$pages` was read from. It is read once for all of its links. */
    private static string $content = '';

    /** @var array<string, int> The page on which each id first occurs. */
    private static array $pages = [];

    /** With an id, the address of that element, on its own page of a paginated post. */
    public static function of(?WP_Post $post, string $id = ''): string
    {
        $default = $post ? self::pageOf($post, $id) : home_url('/');

        /**
         * Filters the address that tweet links share, before `#id` is added and before it is shortened.
         *
         * @param string       $url  The permalink; outside a post, the site's address.
         * @param WP_Post|null $post
         */
        $url = apply_filters('verbatim_editor_tweet_url', $default, $post);
        $url = is_string($url) && $url !== '' ? $url : $default;
        return $id === '' ? $url : explode('#', $url)[0] . '#' . rawurlencode($id);
    }

    /** Whether an address that an author gave is the post's own, or lies under the site's home address. */
    public static function isOwn(string $url, ?WP_Post $post): bool
    {
        if ($url === self::of($post)) {
            return true;
        }
        $home = (array) wp_parse_url(home_url('/')) + ['host' => '', 'path' => '/'];
        $host = $home['host'] . (isset($home['port']) ? ":{$home['port']}" : '');
        // The start is compared as text, because parse_url() and browsers disagree on user names and backslashes.
        if (!preg_match('~^https?://' . preg_quote($host, '~') . '(/[^?#]*+|(?=[?#]|\z))~i', $url, $match)) {
            return false;
        }
        $path = trailingslashit(rawurldecode($match[1]));
        $homePath = trailingslashit(rawurldecode($home['path']));
        // Dot segments and backslashes can lead out of the site's directory.
        if (strpos($path, $homePath) !== 0 || preg_match('~/\.|[\\\\\x00-\x1f]~', $path)) {
            return false;
        }
        // In a network, other sites can lie one level under this one.
        $site = is_multisite() ? get_site_by_path($host, $path, substr_count($homePath, '/')) : false;
        return !$site || (int) $site->blog_id === get_current_blog_id();
    }

    private static function pageOf(WP_Post $post, string $id): string
    {
        $url = (string) get_permalink($post);
        $page = $id === '' ? 1 : (self::pagesOfIds($post->post_content)[$id] ?? 1);
        if ($page === 1) {
            return $url;
        }
        if (strpos($url, '?') !== false || $post->ID === (int) get_option('page_on_front')) {
            return add_query_arg('page', $page, $url);
        }
        return trailingslashit($url) . user_trailingslashit((string) $page, 'single_paged');
    }

    /** @return array<string, int> */
    private static function pagesOfIds(string $content): array
    {
        if ($content !== self::$content) {
            $pages = [];
            // WordPress ignores a page break at the very start.
            foreach (preg_split('/(?!^)<!--nextpage-->/', $content) ?: [] as $index => $page) {
                preg_match_all('/(?<=id=")[^"]++/', $page, $ids);
                $pages += array_fill_keys($ids[0], $index + 1);
            }
            self::$pages = $pages;
        }
        // Assigning an equal string too lets the next comparison succeed by identity.
        self::$content = $content;
        return self::$pages;
    }
}
