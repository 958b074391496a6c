<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use VerbatimEditor\Hook;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** Remembers why posts got no short links, and tells the admin. */
final class Failures
{
    private const OPTION = 'verbatim_editor_shortener_failures';

    private const DISMISS = 'verbatim_editor_dismiss_shortener_failures';

    private const POSTS_KEPT = 50;

    private const POSTS_SHOWN = 3;

    private const MESSAGE_LENGTH = 300;

    public static function register(): void
    {
        Hook::add('admin_notices', [self::class, 'show']);
        Hook::add('admin_post_' . self::DISMISS, [self::class, 'dismiss']);
        Hook::add('update_option_' . Settings::OPTION, [self::class, 'retryWithNewToken'], 10, 2);
    }

    public static function record(int $postId, string $message, bool $willRetry): void
    {
        $failure = ['message' => mb_substr($message, 0, self::MESSAGE_LENGTH), 'will_retry' => $willRetry];
        update_option(self::OPTION, array_slice([$postId => $failure] + self::all(), 0, self::POSTS_KEPT, true), false);
    }

    public static function forget(int $postId): void
    {
        $failures = self::all();
        if (isset($failures[$postId])) {
            unset($failures[$postId]);
            update_option(self::OPTION, $failures, false);
        }
    }

    /**
     * @param mixed $old
     * @param mixed $new
     */
    public static function retryWithNewToken($old, $new): void
    {
        if ((((array) $old)['bitly_token'] ?? '') === (((array) $new)['bitly_token'] ?? '')) {
            return;
        }
        $posts = array_filter(array_map('get_post', array_keys(self::all())));
        delete_option(self::OPTION);
        array_map([ShortLinks::class, 'queue'], $posts);
    }

    public static function show(): void
    {
        $failures = current_user_can('manage_options') ? array_filter(self::all(), 'get_post', ARRAY_FILTER_USE_KEY) : [];
        if (!$failures) {
            return;
        }
        $summary = sprintf(
            /* translators: %d: a number of posts */
            _n(
                'Verbatim Editor could not shorten the tweet links of %d post. They share its full address instead.',
                'Verbatim Editor could not shorten the tweet links of %d posts. They share the full addresses instead.',
                count($failures),
                'verbatim-editor'
            ),
            count($failures)
        );
        $items = '';
        foreach (array_slice($failures, 0, self::POSTS_SHOWN, true) as $postId => $failure) {
            $items .= sprintf(
                '<li><a href="%s">%s</a>: %s <em>%s</em></li>',
                esc_url((string) get_edit_post_link($postId)),
                esc_html(get_the_title($postId) ?: "#$postId"),
                esc_html($failure['message']),
                esc_html($failure['will_retry'] ? __('It will be tried again.', 'verbatim-editor') : __('Update the post to try again.', 'verbatim-editor'))
            );
        }
        $html = sprintf(
            '<p>%s</p><ul>%s</ul><p><a href="%s">%s</a></p>',
            esc_html($summary),
            $items,
            esc_url(wp_nonce_url(admin_url('admin-post.php?action=' . self::DISMISS), self::DISMISS)),
            esc_html__('Dismiss', 'verbatim-editor')
        );
        wp_admin_notice($html, ['type' => 'warning', 'id' => 'verbatim-shortener-failures', 'paragraph_wrap' => false]);
    }

    public static function dismiss(): void
    {
        check_admin_referer(self::DISMISS);
        if (current_user_can('manage_options')) {
            delete_option(self::OPTION);
        }
        wp_safe_redirect(wp_get_referer() ?: admin_url());
        exit;
    }

    /** @return array<int, array{message: string, will_retry: bool}> By post id, newest first. */
    private static function all(): array
    {
        $failures = get_option(self::OPTION);
        return is_array($failures) ? $failures : [];
    }
}
