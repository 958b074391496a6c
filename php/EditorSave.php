<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** What the post screen is sending in this request: a save, an autosave or a preview, from either editor. */
final class EditorSave
{
    /** Our script adds this field to the post screen's forms, and this header to the block editor's saves. */
    private const MARK_FIELD = 'verbatim_editor_ran';
    private const MARK_HEADER = 'X-Verbatim-Editor';

    private static ?\WP_REST_Request $request = null;

    public int $postId;

    /** The post as it is before this save. */
    public string $stored;

    /** @var mixed[] The form's fields or the request's parameters, unslashed. */
    public array $fields;

    public bool $isFromBlockEditor;

    /** Whether our script ran on the screen. Only the script can tell: it may be switched off, dequeued or blocked. */
    public bool $ranOurEditor;

    public static function register(): void
    {
        Hook::add('rest_request_before_callbacks', static function ($response, $handler, \WP_REST_Request $request): void {
            self::$request = $request->get_method() !== 'GET' && isset($request['content']) ? $request : self::$request;
        }, 10, 3);
        Hook::add('rest_allowed_cors_headers', static fn (array $headers): array => [...array_values($headers), self::MARK_HEADER]);
    }

    /**
     * The save behind a write to the database, if there is one.
     *
     * @param array<string, mixed> $data      As `wp_insert_post_data` gets it.
     * @param array<string, mixed> $sanitized
     */
    public static function behind(array $data, array $sanitized): ?self
    {
        // An autosave is a revision.
        $id = ($data['post_type'] ?? '') === 'revision' ? ($data['post_parent'] ?? 0) : ($sanitized['ID'] ?? 0);
        $save = new self();
        $save->postId = is_numeric($id) ? (int) $id : 0;
        if (!$save->postId) {
            return null;
        }
        $save->stored = (string) get_post_field('post_content', $save->postId, 'raw');
        $fromBlockEditor = $save->sentByBlockEditor();
        $save->isFromBlockEditor = $fromBlockEditor !== null;
        $save->fields = $fromBlockEditor ?? $save->sentInForm() ?? [];
        $save->ranOurEditor = isset($save->fields[self::MARK_FIELD]);
        return isset($save->fields['content']) ? $save : null;
    }

    // phpcs:disable WordPress.Security -- WordPress has checked the nonce, and these values are only compared or scanned.

    /** The block editor's second request, for meta boxes, has the stored post filtered again. */
    public static function isForMetaBoxes(): bool
    {
        return isset($_GET['meta-box-loader']);
    }

    /** Whether this is the classic editor's Update, which ends in a new post screen. A preview does not. */
    public static function reloadsScreen(): bool
    {
        return ($_POST['action'] ?? '') === 'editpost' && empty($_POST['wp-preview']) && !self::isForMetaBoxes();
    }

    /** The stored text of the post that this request names, if any. Filters before kses are not told the post. */
    public static function storedText(): string
    {
        $id = self::$request['id'] ?? $_POST['post_ID'] ?? $_POST['data']['wp_autosave']['post_id'] ?? 0;
        return is_numeric($id) && $id > 0 && current_user_can('edit_post', (int) $id) ? (string) get_post_field('post_content', (int) $id, 'raw') : '';
    }

    /** @return mixed[]|null Page builders send fields of the same names, but to actions of their own. */
    private function sentInForm(): ?array
    {
        $action = $_POST['action'] ?? '';
        $form = $action === 'heartbeat' ? $_POST['data']['wp_autosave'] ?? null : $_POST;
        $isThisPost = is_array($form) && $this->postId === (int) ($form['post_ID'] ?? $form['post_id'] ?? -1);
        return $isThisPost && in_array($action, ['editpost', 'heartbeat'], true) ? wp_unslash($form) : null;
    }

    /** @return mixed[]|null */
    private function sentByBlockEditor(): ?array
    {
        if (self::isForMetaBoxes() && $this->postId === (int) ($_POST['post_ID'] ?? 0)) {
            return ['content' => $this->stored, self::MARK_FIELD => $_POST[self::MARK_FIELD] ?? null];
        }
        if (!self::$request || $this->postId !== (int) self::$request['id']) {
            return null;
        }
        // Either mark is enough, since a plugin may rebuild the body and a proxy may drop the header.
        $isMarked = self::$request['verbatim_keep_bytes'] || self::$request->get_header(self::MARK_HEADER);
        return $isMarked ? [self::MARK_FIELD => true] + self::$request->get_params() : null;
    }
}
