<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Hook;
use VerbatimEditor\Plugin;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** Settings > Verbatim Editor. WordPress's options.php checks the nonce and the capability. */
final class Page
{
    public const SLUG = 'verbatim-editor';

    public const CAPABILITY = 'manage_options';

    private const HANDLE = 'verbatim-editor-settings';
    private const STYLE = 'php/Settings/page.css';
    private const SCRIPT = 'dist/settings.js';

    public static function register(): void
    {
        Hook::add('admin_menu', [self::class, 'addToMenu']);
        Hook::add('admin_init', [self::class, 'registerSetting']);
        Hook::add('admin_enqueue_scripts', [self::class, 'enqueue']);
        Hook::add('plugin_action_links_' . plugin_basename(Plugin::path('verbatim-editor.php')), [self::class, 'addLink']);
    }

    public static function addToMenu(): void
    {
        add_options_page('Verbatim Editor', 'Verbatim Editor', self::CAPABILITY, self::SLUG, new Hook('settings_page', [self::class, 'render']));
    }

    public static function registerSetting(): void
    {
        $validate = new Hook('sanitize_option', [self::class, 'validate']);
        register_setting(self::SLUG, Settings::OPTION, ['type' => 'object', 'sanitize_callback' => $validate]);
    }

    /**
     * @param array<string, string> $links
     * @return array<string, string>
     */
    public static function addLink(array $links): array
    {
        if (!current_user_can(self::CAPABILITY)) {
            return $links;
        }
        return ['settings' => sprintf('<a href="%s">%s</a>', esc_url(self::url()), esc_html__('Settings', 'verbatim-editor'))] + $links;
    }

    public static function url(): string
    {
        return admin_url('options-general.php?page=' . self::SLUG);
    }

    public static function enqueue(string $screen): void
    {
        if ($screen !== 'settings_page_' . self::SLUG) {
            return;
        }
        wp_enqueue_style(self::HANDLE, Plugin::url(self::STYLE), [], Plugin::versionOf(self::STYLE));
        if (is_file(Plugin::path(self::SCRIPT))) {
            wp_enqueue_script(self::HANDLE, Plugin::url(self::SCRIPT), [], Plugin::versionOf(self::SCRIPT), true);
        }
    }

    public static function render(): void
    {
        printf('<div class="wrap"><h1>%s</h1>', esc_html(get_admin_page_title()));
        // WordPress says “Settings saved.” only when no field has a message.
        if (get_settings_errors(Settings::OPTION)) {
            printf('<div class="notice notice-success"><p>%s</p></div>', esc_html__('Everything else was saved.', 'verbatim-editor'));
        }
        printf(
            '<form class="verbatim-settings" action="options.php" method="post"><p class="verbatim-intro">%s %s</p>',
            esc_html__('Verbatim Editor keeps your HTML and code as you wrote them, and adds tools for code, tables, pasting and typography.', 'verbatim-editor'),
            esc_html__('It works in the classic editor and in the block editor’s Classic block, with every feature that is ticked below.', 'verbatim-editor')
        );
        settings_fields(self::SLUG);
        Form::render();
        do_settings_sections(self::SLUG);
        submit_button();
        echo '</form></div>';
    }

    /**
     * Takes the good values and keeps the old one for each that is bad or missing.
     * On the first save WordPress runs this again on its own result.
     *
     * @param mixed $form
     * @return array<string, mixed>
     */
    public static function validate($form): array
    {
        $settings = ['version' => Settings::VERSION];
        foreach (Form::fields() as $field) {
            $settings += $field->validate(is_array($form) ? $form : []);
        }
        return $settings;
    }
}
