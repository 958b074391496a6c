<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** What the post screen is sending in this request: a save, an autosave or a preview, from either editor. */
final class EditorSave
{
    private static ?\WP_REST_Request $request = null;

    public int $postId;

    /** The post as it is before this save. */
    public string $stored;

    /** @var mixed[] The form's fields or the request's parameters, unslashed. */
    public array $fields;

    public bool $isFromBlockEditor;

    public static function register(): void
    {
        Hook::add('rest_request_before_callbacks', static function ($response, $handler, \WP_REST_Request $request): void {
            self::$request = $request->get_method() !== 'GET' && isset($request['content']) ? $request : self::$request;
        }, 10, 3);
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

    /** @return mixed[]|null */
    private function sentInForm(): ?array
    {
        $form = $_POST['data']['wp_autosave'] ?? $_POST;
        $isThisPost = is_array($form) && $this->postId === (int) ($form['post_ID'] ?? $form['post_id'] ?? -1);
        return $isThisPost ? wp_unslash($form) : null;
    }

    /** @return mixed[]|null */
    private function sentByBlockEditor(): ?array
    {
        if (self::isForMetaBoxes() && $this->postId === (int) ($_POST['post_ID'] ?? 0)) {
            return ['content' => $this->stored];
        }
        if (!self::$request || $this->postId !== (int) self::$request['id']) {
            return null;
        }
        // Our script marks its requests, but the screen that they come from counts without it too.
        $screen = (string) wp_get_raw_referer();
        wp_parse_str((string) wp_parse_url($screen, PHP_URL_QUERY), $query);
        $isFromScreen = strpos($screen, '/post.php?') && ($query['action'] ?? '') === 'edit' && $this->postId === (int) ($query['post'] ?? 0);
        return self::$request['verbatim_keep_bytes'] || $isFromScreen ? self::$request->get_params() : null;
    }
}
