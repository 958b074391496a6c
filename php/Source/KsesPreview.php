<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/** Tells the post screen, before a save, what kses would make of each tag. It changes nothing. */
final class KsesPreview
{
    private const ACTION = 'verbatim_editor_kses';

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0, 2);
        Hook::add('wp_ajax_' . self::ACTION, [self::class, 'answer']);
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config, string $editorId): array
    {
        if ($editorId === 'content' && is_admin() && has_filter('content_save_pre', 'wp_filter_post_kses') !== false) {
            $query = ['action' => self::ACTION, '_ajax_nonce' => wp_create_nonce(self::ACTION), 'post' => (int) get_the_ID()];
            $config['source_kses_url'] = add_query_arg($query, admin_url('admin-ajax.php'));
        }
        return $config;
    }

    /** Takes a JSON list of tags, and answers with the same list after kses. */
    public static function answer(): void
    {
        check_ajax_referer(self::ACTION);
        $tags = json_decode((string) file_get_contents('php://input'));
        if (!current_user_can('edit_post', isset($_GET['post']) ? absint($_GET['post']) : 0) || !is_array($tags)) {
            wp_send_json_error(null, 403);
        }
        wp_send_json(array_map(static fn ($tag): string => is_string($tag) ? wp_kses_post($tag) : '', $tags));
    }
}
