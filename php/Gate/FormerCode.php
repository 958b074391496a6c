<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * Code that a post used to have. Undo or a revision can bring it back, and the browser declares
 * nothing that was stored, so the server has to recognise it.
 */
final class FormerCode
{
    /** Bounds what an Author's saves can make an admin's load. */
    private const MAX_REMEMBERED = 1000;

    public static function register(): void
    {
        Hook::add('post_updated', [self::class, 'noteRemoved'], 10, 3);
    }

    /** @param mixed $id */
    public static function noteRemoved($id, \WP_Post $after, \WP_Post $before): void
    {
        $keys = $after->post_content === $before->post_content || $after->post_type === 'revision' ? [] : ActiveMarkup::storedKeysIn($before->post_content);
        $removed = $keys ? array_diff($keys, ActiveMarkup::storedKeysIn($after->post_content)) : [];
        if ($removed && (!current_user_can('unfiltered_html') || Authorship::isUntrusted($after->ID))) {
            $times = array_fill_keys(array_map([self::class, 'hash'], $removed), time()) + self::removalTimes($after->ID);
            set_transient(self::nameFor($after->ID), array_slice($times, 0, self::MAX_REMEMBERED, true), WEEK_IN_SECONDS);
        }
    }

    /** @return string[] The hash of the stored key of all code that the last week's saves have removed. */
    public static function hashesOf(int $postId): array
    {
        return array_keys(self::removalTimes($postId));
    }

    /** A key holds a whole script, which is too long to keep. */
    public static function hash(string $key): string
    {
        return hash('sha256', $key);
    }

    /** Whether a text is that of a revision or an autosave, byte for byte. No editor has then had a hand in it. */
    public static function isRevision(int $postId, string $text): bool
    {
        global $wpdb;
        // phpcs:ignore WordPress.DB.DirectDatabaseQuery -- The API would load the text of every revision.
        $found = $wpdb->get_col($wpdb->prepare("SELECT post_content FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'revision' AND post_content = %s LIMIT 5", $postId, $text));
        // The database may ignore case and accents.
        return in_array($text, $found, true);
    }

    /** @return array<string, int> By hash. */
    private static function removalTimes(int $postId): array
    {
        return array_filter(get_transient(self::nameFor($postId)) ?: [], static fn (int $time): bool => $time > time() - WEEK_IN_SECONDS);
    }

    private static function nameFor(int $postId): string
    {
        return "verbatim_editor_former_code_$postId";
    }
}
