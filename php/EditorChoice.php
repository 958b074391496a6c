<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** Which posts open in the classic editor: those that the setting names, and one that a link asks for. */
final class EditorChoice
{
    public const DEFAULTS = ['classic_editor' => 'nothing'];

    private const FLAG = 'verbatim-classic';

    public static function register(): void
    {
        Hook::add('use_block_editor_for_post', [self::class, 'choose'], 1000, 2);
        Hook::add('edit_form_top', [self::class, 'carryFlag']);
        Hook::add('redirect_post_location', static fn (string $url): string => self::isAsked() ? add_query_arg(self::FLAG, '1', $url) : $url);
        Hook::add('post_row_actions', [self::class, 'addAction'], 10, 2);
        Hook::add('page_row_actions', [self::class, 'addAction'], 10, 2);
    }

    public static function field(): Settings\Field
    {
        $help = self::isOurs()
            ? __('The plugin is on whichever you choose. The list of posts offers “Edit in classic editor”; new posts open there only with “Everything”.', 'verbatim-editor')
            : __('The Classic Editor plugin is active, so its settings decide and this one has no effect.', 'verbatim-editor');
        return new Settings\Select('classic_editor', __('Open in the classic editor', 'verbatim-editor'), [
            'nothing' => __('Only on request', 'verbatim-editor'),
            'without_blocks' => __('Posts without blocks', 'verbatim-editor'),
            'everything' => __('Everything', 'verbatim-editor'),
        ], $help);
    }

    /** The Classic Editor plugin has the last word wherever it is active. */
    public static function isOurs(): bool
    {
        return !class_exists('Classic_Editor', false);
    }

    /** @param mixed $useBlockEditor */
    public static function choose($useBlockEditor, \WP_Post $post): ?bool
    {
        $choice = Settings::get('classic_editor');
        $isOld = trim($post->post_content) !== '' && $post->post_status !== 'auto-draft' && !has_blocks($post);
        $isChosen = self::isAsked() || $choice === 'everything' || ($choice === 'without_blocks' && $isOld);
        return $isChosen && self::isOurs() && self::suitsClassicEditor($post) ? false : null;
    }

    /** Saving leads back to the same editor. */
    public static function carryFlag(): void
    {
        if (self::isAsked()) {
            printf('<input type="hidden" name="%s" value="1">', esc_attr(self::FLAG));
        }
    }

    /**
     * @param array<string, string> $actions
     * @return array<string, string>
     */
    public static function addAction(array $actions, \WP_Post $post): array
    {
        $url = isset($actions['edit']) ? get_edit_post_link($post, 'raw') : null;
        if (!$url || !self::isOurs() || !self::suitsClassicEditor($post) || !use_block_editor_for_post($post)) {
            return $actions;
        }
        $link = sprintf('<a href="%s">%s</a>', esc_url(add_query_arg(self::FLAG, '1', $url)), esc_html__('Edit in classic editor', 'verbatim-editor'));
        $afterEdit = (int) array_search('edit', array_keys($actions), true) + 1;
        return array_slice($actions, 0, $afterEdit, true) + ['verbatim_classic' => $link] + $actions;
    }

    /** Patterns, templates and menus are nothing but blocks. */
    private static function suitsClassicEditor(\WP_Post $post): bool
    {
        return !in_array($post->post_type, ['wp_block', 'wp_navigation', 'wp_template', 'wp_template_part'], true);
    }

    private static function isAsked(): bool
    {
        // phpcs:ignore WordPress.Security.NonceVerification.Recommended -- The flag only picks a screen.
        return isset($_REQUEST[self::FLAG]);
    }
}
