<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/** Undoes what a textarea, a form and WordPress's tidying do to a post that an editor saves. */
final class StoredBytes
{
    /** The REST request in which the block editor is saving a post. */
    private static ?\WP_REST_Request $request = null;

    public static function register(): void
    {
        Hook::add('the_editor_content', [self::class, 'keepLeadingLineFeed'], PHP_INT_MAX);
        Hook::add('wp_insert_post_data', [self::class, 'restore'], 1, 3);
        Hook::add('rest_request_before_callbacks', static function ($response, $handler, \WP_REST_Request $request): void {
            self::$request = $request['verbatim_keep_bytes'] ? $request : self::$request;
        }, 10, 3);
    }

    /** A textarea drops its first line feed. */
    public static function keepLeadingLineFeed(string $content): string
    {
        return strspn($content, "\r\n", 0, 1) ? "\n$content" : $content;
    }

    /**
     * @param array<string, mixed> $data       The post after kses and the other filters, slashed.
     * @param array<string, mixed> $sanitized
     * @param array<string, mixed> $unfiltered The post as it was given, slashed.
     * @return array<string, mixed>
     */
    public static function restore(array $data, array $sanitized, array $unfiltered): array
    {
        // A revision is a copy of what was stored, but an autosave comes from the editor.
        $isRevision = ($data['post_type'] ?? '') === 'revision';
        $id = $isRevision ? ($data['post_parent'] ?? 0) : ($sanitized['ID'] ?? 0);
        $postId = is_numeric($id) ? (int) $id : 0;
        [$given, $filtered] = wp_unslash([$unfiltered['post_content'] ?? null, $data['post_content'] ?? null]);
        if (!$postId || !is_string($given) || !is_string($filtered)) {
            return $data;
        }
        $stored = (string) get_post_field('post_content', $postId, 'raw');
        $isExact = $given === self::sentByBlockEditor($postId, $stored);
        if ($isExact || $given === self::sentInForm($postId)) {
            // The block editor sends line ends as they are, but its code editor knows only line feeds.
            $model = $isExact && strpos($given, "\r") !== false ? $given : $stored;
            $data['post_content'] = wp_slash(Lines::restore($stored, $given, $filtered, current_user_can('unfiltered_html'), $model));
        }
        return $data;
    }

    // phpcs:disable WordPress.Security -- WordPress has checked the nonce, and these values are only compared.

    /** The content, if this request is the classic editor saving that post. */
    private static function sentInForm(int $postId): ?string
    {
        $form = $_POST['data']['wp_autosave'] ?? $_POST;
        $isThisPost = is_array($form) && $postId === (int) ($form['post_ID'] ?? $form['post_id'] ?? -1);
        return $isThisPost && is_string($form['content'] ?? null) ? wp_unslash($form['content']) : null;
    }

    /** The same for the block editor. Its second request, for meta boxes, has the stored post filtered again. */
    private static function sentByBlockEditor(int $postId, string $stored): ?string
    {
        if (isset($_GET['meta-box-loader']) && $postId === (int) ($_POST['post_ID'] ?? 0)) {
            return $stored;
        }
        $isThisPost = self::$request && $postId === (int) self::$request['id'];
        return $isThisPost && is_string(self::$request['content']) ? self::$request['content'] : null;
    }
}
