<?php

declare(strict_types=1);

namespace VerbatimEditor;

use VerbatimEditor\Settings\Page;

defined('ABSPATH') || exit;

/** The one notice after activation. It stays until an admin dismisses it or opens the settings. */
final class Welcome
{
    private const OPTION = 'verbatim_editor_welcome';
    private const ACTION = 'verbatim_editor_dismiss_welcome';
    private const ID = 'verbatim-editor-welcome';

    public static function register(): void
    {
        // Once dismissed, the option stays, so activating again brings no second notice.
        Hook::add('activate_' . plugin_basename(Plugin::path('verbatim-editor.php')), static function (): void {
            add_option(self::OPTION, 'due', '', false);
        });
        Hook::add('admin_notices', [self::class, 'show']);
        Hook::add('load-settings_page_' . Page::SLUG, [self::class, 'dismiss']);
        Hook::add('wp_ajax_' . self::ACTION, [self::class, 'answer']);
    }

    public static function show(): void
    {
        $isPlace = in_array(get_current_screen()->id ?? '', ['plugins', 'dashboard'], true);
        if (!$isPlace || !current_user_can(Page::CAPABILITY) || get_option(self::OPTION) !== 'due') {
            return;
        }
        $message = sprintf(
            '%s <a href="%s">%s</a>',
            esc_html__('Verbatim Editor now works in the classic editor, in the block editor’s Classic block, and in other editor fields. Other blocks are left as they are.', 'verbatim-editor'),
            esc_url(Page::url()),
            EditorChoice::isOurs() ? esc_html__('Choose which posts open in the classic editor', 'verbatim-editor') : esc_html__('Settings', 'verbatim-editor')
        );
        wp_admin_notice($message, ['id' => self::ID, 'type' => 'info', 'dismissible' => true]);

        $url = add_query_arg(['action' => self::ACTION, '_ajax_nonce' => wp_create_nonce(self::ACTION)], admin_url('admin-ajax.php'));
        wp_print_inline_script_tag(sprintf(
            'document.getElementById(%s).addEventListener("click", (event) => event.target.closest(".notice-dismiss") && navigator.sendBeacon(%s));',
            wp_json_encode(self::ID),
            wp_json_encode($url, JSON_HEX_TAG)
        ));
    }

    public static function answer(): void
    {
        check_ajax_referer(self::ACTION);
        self::dismiss();
        wp_send_json_success();
    }

    public static function dismiss(): void
    {
        if (current_user_can(Page::CAPABILITY) && get_option(self::OPTION) === 'due') {
            update_option(self::OPTION, 'dismissed', false);
        }
    }
}
