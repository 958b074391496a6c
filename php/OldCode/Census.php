<?php

declare(strict_types=1);

namespace VerbatimEditor\OldCode;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * Counts the posts that hold old code. A page spends only a moment on it, in which most sites are
 * read whole. A larger one is read on by cron, and its count is kept for a day.
 */
final class Census
{
    private const NAME = 'verbatim_editor_old_code_census';
    private const BATCH = 100;
    private const PAGE_SECONDS = 0.1;
    private const CRON_SECONDS = 5.0;

    public static function register(): void
    {
        Hook::add(self::NAME, static function (): void {
            self::advance(self::CRON_SECONDS);
        }, 10, 0);
    }

    public static function sentence(): string
    {
        ['found' => $found, 'read' => $read, 'isDone' => $isDone] = self::advance(self::PAGE_SECONDS);
        if ($isDone) {
            /* translators: %s: a number */
            return sprintf(__('Posts and pages with such code: %s.', 'verbatim-editor'), number_format_i18n($found));
        }
        /* translators: 1, 2: numbers */
        $sentence = __('Posts and pages with such code: %1$s of the first %2$s. The count goes on in the background.', 'verbatim-editor');
        return sprintf($sentence, number_format_i18n($found), number_format_i18n($read));
    }

    /** @return array{found: int, read: int, lastId: int, isDone: bool} */
    private static function advance(float $seconds): array
    {
        $stored = get_transient(self::NAME);
        $count = is_array($stored) ? $stored : ['found' => 0, 'read' => 0, 'lastId' => 0, 'isDone' => false];
        if ($count['isDone']) {
            return $count;
        }
        $end = microtime(true) + $seconds;
        do {
            $posts = self::postsAfter($count['lastId']);
            foreach ($posts as $post) {
                $count['found'] += (int) OldCode::isIn($post->post_content);
                $count['read']++;
                $count['lastId'] = (int) $post->ID;
            }
            $count['isDone'] = count($posts) < self::BATCH;
        } while (!$count['isDone'] && microtime(true) < $end);

        if ($stored || !$count['isDone']) {
            set_transient(self::NAME, $count, DAY_IN_SECONDS);
        }
        if (!$count['isDone'] && !wp_next_scheduled(self::NAME)) {
            wp_schedule_single_event(time(), self::NAME);
        }
        return $count;
    }

    /** @return object[] */
    private static function postsAfter(int $id): array
    {
        global $wpdb;
        $types = array_values(array_diff(get_post_types(['public' => true]), ['attachment']));
        $marks = implode(',', array_fill(0, count($types), '%s'));
        // phpcs:disable WordPress.DB -- WP_Query cannot go on from an ID, and would cache every post.
        // CONCAT keeps MySQL to the primary key. By the index of types, it would sort all posts for each batch.
        return (array) $wpdb->get_results($wpdb->prepare(
            "SELECT ID, post_content FROM $wpdb->posts WHERE ID > %d AND CONCAT(post_type, '') IN ($marks)
            AND post_status NOT IN ('trash', 'auto-draft') ORDER BY ID LIMIT %d",
            [$id, ...$types, self::BATCH]
        ));
        // phpcs:enable
    }
}
