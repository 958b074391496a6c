<?php

declare(strict_types=1);

namespace VerbatimEditor\Guard;

use VerbatimEditor\Config;
use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/** Switches Visual off for a marked post, in the classic and the block editor. */
final class Editors
{
    private const POST_EDITOR = 'content';

    public static function register(): void
    {
        Hook::add('wp_editor_settings', [self::class, 'lockClassicEditor'], PHP_INT_MAX, 2);
        Hook::add('block_editor_settings_all', [self::class, 'lockBlockEditor'], PHP_INT_MAX, 2);
    }

    /** Whether an editor holds the content of the post being edited. Comments have the same id. */
    public static function editsPost(string $editorId): bool
    {
        return $editorId === self::POST_EDITOR && ($GLOBALS['current_screen']->base ?? '') === 'post';
    }

    /**
     * `user_can_richedit` speaks for every editor on the screen, so it says no only while this one
     * is printed. WordPress asked it earlier too, and on a yes left the escaping of the textarea to
     * a filter that it adds for Visual editors alone.
     *
     * @param mixed $settings
     * @return mixed
     */
    public static function lockClassicEditor($settings, string $editorId)
    {
        $isLocked = self::editsPost($editorId) && self::isOn() && self::isMarked($GLOBALS['post'] ?? null);
        if (!$isLocked || !user_can_richedit()) {
            return $settings;
        }
        $refusal = Hook::add('user_can_richedit', '__return_false', PHP_INT_MAX);
        add_filter('the_editor_content', 'format_for_editor', 10, 2);
        $end = Hook::add('the_editor_content', static function () use ($refusal, &$end): void {
            remove_filter('the_editor_content', 'format_for_editor');
            $refusal->remove();
            $end->remove();
        }, PHP_INT_MAX);

        $settings = wp_parse_args($settings, ['editor_class' => '']);
        $settings['editor_class'] .= ' verbatim-opened-locked';
        return $settings;
    }

    /**
     * @param array<string, mixed> $settings
     * @return array<string, mixed>
     */
    public static function lockBlockEditor(array $settings, \WP_Block_Editor_Context $context): array
    {
        if (!empty($settings['richEditingEnabled']) && isset($context->post) && self::isOn()) {
            $settings['richEditingEnabled'] = !self::isMarked($context->post);
            // Tells the bundle that nothing but the marker keeps this user from Visual.
            $settings['verbatimGuard'] = true;
        }
        return $settings;
    }

    private static function isOn(): bool
    {
        return in_array('verbatim_guard', Config::forEditor(self::POST_EDITOR)['plugins'], true);
    }

    /** @param mixed $post */
    private static function isMarked($post): bool
    {
        return Marker::starts((string) ($post->post_content ?? ''));
    }
}
