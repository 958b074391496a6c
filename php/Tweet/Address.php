<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use WP_Post;

defined('ABSPATH') || exit;

/** The address that a tweet shares, as of now. */
final class Address
{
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

    private static function pageOf(WP_Post $post, string $id): string
    {
        $url = (string) get_permalink($post);
        $before = $id === '' ? '' : (string) strstr($post->post_content, "id=\"$id\"", true);
        // WordPress ignores a page break at the very start.
        $page = 1 + preg_match_all('/(?!^)<!--nextpage-->/', $before);
        if ($page === 1) {
            return $url;
        }
        if (strpos($url, '?') !== false || $post->ID === (int) get_option('page_on_front')) {
            return add_query_arg('page', $page, $url);
        }
        return trailingslashit($url) . user_trailingslashit((string) $page, 'single_paged');
    }
}
