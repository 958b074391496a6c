<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/** Tells the post screen, before a save, which tags kses would harm. It changes nothing. */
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
        if (Kses::isOn() && in_array($editorId, ['content', ''], true) && is_admin() && get_the_ID()) {
            $query = ['action' => self::ACTION, '_ajax_nonce' => wp_create_nonce(self::ACTION), 'post' => get_the_ID()];
            $config['source_kses_url'] = add_query_arg($query, admin_url('admin-ajax.php'));
        }
        return $config + ['source_escapes_code' => Kses::isOn()];
    }

    /** Takes a post's text, and answers with a JSON list of the tags that a save would lose. */
    public static function answer(): void
    {
        check_ajax_referer(self::ACTION);
        if (!current_user_can('edit_post', isset($_GET['post']) ? absint($_GET['post']) : 0)) {
            wp_send_json_error(null, 403);
        }
        wp_send_json(Kses::lossesIn(CodeEscaper::escape((string) file_get_contents('php://input'))));
    }
}
