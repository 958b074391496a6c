<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;

/** Undoes what a trip through a textarea and a form does to a post, whichever tab it was in. */
final class StoredBytes
{
    public static function register(): void
    {
        Hook::add('the_editor_content', [self::class, 'keepLeadingLineFeed'], PHP_INT_MAX);
        Hook::add('wp_insert_post_data', [self::class, 'restore'], 1, 3);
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
        $sent = self::sentFromEditor($postId);
        if ($sent === null || !is_string($data['post_content'] ?? null) || $sent !== ($unfiltered['post_content'] ?? null)) {
            return $data;
        }
        $content = wp_unslash($data['post_content']);
        $stored = (string) get_post_field('post_content', $postId, 'raw');
        $data['post_content'] = wp_slash(Lines::restore($stored, wp_unslash($sent), $content, current_user_can('unfiltered_html')));
        return $data;
    }

    /** The slashed content, if this request is the classic editor saving that post. WordPress has checked its nonce. */
    private static function sentFromEditor(int $postId): ?string
    {
        $form = $_POST['data']['wp_autosave'] ?? $_POST;
        $isThisPost = is_array($form) && $postId === (int) ($form['post_ID'] ?? $form['post_id'] ?? -1);
        return $isThisPost && is_string($form['content'] ?? null) ? $form['content'] : null;
    }
}
