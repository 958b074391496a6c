<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/** Whether a post holds the work of someone who may not add scripts. */
final class Authorship
{
    private const META = '_verbatim_editor_untrusted';

    public static function register(): void
    {
        Hook::add('wp_after_insert_post', [self::class, 'note'], 10, 4);
    }

    public static function isUntrusted(int $postId): bool
    {
        if (get_post_meta($postId, self::META, true)) {
            return true;
        }
        // What WordPress itself remembers covers the saves from before this plugin.
        $users = array_filter([get_post_meta($postId, '_edit_last', true), ...self::revisionAuthors($postId)]);
        return (bool) array_filter(array_unique([get_post_field('post_author', $postId), ...$users]), [self::class, 'isLimited']);
    }

    /**
     * Their text stays after an admin's save, a change of author and the last revision, so the mark does too.
     *
     * @param mixed $id
     * @param mixed $isUpdate
     */
    public static function note($id, \WP_Post $post, $isUpdate, ?\WP_Post $before): void
    {
        $isByLimited = is_user_logged_in() && !current_user_can('unfiltered_html') && $post->post_content !== ($before->post_content ?? '');
        $wasOfLimited = $before && $before->post_author !== $post->post_author && $before->post_author && self::isLimited($before->post_author);
        if (($isByLimited || $wasOfLimited) && post_type_supports($post->post_type, 'editor')) {
            self::mark($post->ID);
        }
    }

    public static function mark(int $postId): void
    {
        add_post_meta($postId, self::META, 1, true);
    }

    /** @param mixed $userId One that no longer exists counts. */
    private static function isLimited($userId): bool
    {
        return !user_can((int) $userId, 'unfiltered_html');
    }

    /** @return string[] */
    private static function revisionAuthors(int $postId): array
    {
        global $wpdb;
        // phpcs:ignore WordPress.DB.DirectDatabaseQuery -- The API would load the text of every revision.
        return $wpdb->get_col($wpdb->prepare("SELECT DISTINCT post_author FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'revision'", $postId));
    }
}
