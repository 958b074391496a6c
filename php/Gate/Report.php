<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

use VerbatimEditor\EditorSave;
use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * Tells a user what the gate stopped. It waits for the first of three chances: the answer to the
 * block editor's request, a heartbeat, which follows an autosave or a preview, and the post screen.
 */
final class Report
{
    private const FIELD = 'verbatim_gate';

    public static function register(): void
    {
        Hook::add('rest_request_after_callbacks', [self::class, 'addToAnswer'], PHP_INT_MAX, 3);
        Hook::add('heartbeat_received', [self::class, 'addToHeartbeat'], PHP_INT_MAX, 2);
        Hook::add('edit_form_top', [self::class, 'show']);
    }

    public static function file(int $postId, Inspection $inspection): void
    {
        $items = array_values(array_unique(array_column($inspection->findings, 'text')));
        $rest = $inspection->unlisted;
        /* translators: %d: a number of HTML tags */
        $more = $rest ? [sprintf(_n('and %d more', 'and %d more', $rest, 'verbatim-editor'), $rest)] : [];
        set_transient(self::nameFor($postId), ['items' => [...$items, ...$more], 'awaitsScreen' => EditorSave::reloadsScreen()], WEEK_IN_SECONDS);
    }

    /**
     * @param mixed $response
     * @param mixed $handler
     */
    public static function addToAnswer($response, $handler, \WP_REST_Request $request): void
    {
        $isSave = $response instanceof \WP_REST_Response && $request['verbatim_keep_bytes'] && is_array($response->get_data());
        if ($isSave) {
            $response->set_data($response->get_data() + self::take((int) $request['id']));
        }
    }

    /**
     * @param array<string, mixed> $response
     * @param array<string, mixed> $data
     * @return array<string, mixed>
     */
    public static function addToHeartbeat(array $response, array $data): array
    {
        $postId = (int) ($data['wp_autosave']['post_id'] ?? $data['wp-refresh-post-lock']['post_id'] ?? 0);
        return $response + self::take($postId, true);
    }

    public static function show(\WP_Post $post): void
    {
        foreach (self::take($post->ID) as ['text' => $text, 'items' => $items]) {
            $list = implode('', array_map(static fn (string $item): string => '<li><code dir="auto">' . self::escape($item) . '</code></li>', $items));
            $html = '<p>' . esc_html($text) . "</p><ul>$list</ul>";
            wp_admin_notice($html, ['type' => 'warning', 'id' => 'verbatim-gate-content', 'additional_classes' => ['inline'], 'paragraph_wrap' => false]);
        }
    }

    /** Unlike `esc_html`, this shows an entity as it is written. */
    private static function escape(string $text): string
    {
        return htmlspecialchars($text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8');
    }

    /** @return array<string, array{text: string, items: string[]}> The waiting report under its field's name, or nothing. */
    private static function take(int $postId, bool $isHeartbeat = false): array
    {
        $report = $postId ? get_transient(self::nameFor($postId)) : null;
        $items = $report['items'] ?? null;
        // The page that sent the form may still have a heartbeat on its way, and would take the report with it.
        if (!is_array($items) || ($isHeartbeat && !empty($report['awaitsScreen']))) {
            return [];
        }
        delete_transient(self::nameFor($postId));
        $text = __('Your save had new code that could run, in a post with text by someone who may not add scripts. Verbatim Editor took it out, or made it text.', 'verbatim-editor')
            . ' ' . __('Another plugin may have added it. If it is yours, type it again in the post’s source.', 'verbatim-editor');
        return [self::FIELD => ['text' => $text, 'items' => $items]];
    }

    private static function nameFor(int $postId): string
    {
        return 'verbatim_editor_gate_' . get_current_user_id() . "_$postId";
    }
}
