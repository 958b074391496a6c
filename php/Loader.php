<?php

declare(strict_types=1);

namespace VerbatimEditor;

/** Puts the bundle, its buttons and its config on every page that has an editor, and on no other. */
final class Loader
{
    public const HANDLE = 'verbatim-editor';

    private const BUNDLE = 'dist/verbatim-editor.js';

    /** Plugins whose button has the plugin's name, by the toolbar filter that places them. */
    private const BUTTONS = [
        'mce_buttons' => ['verbatim_tt', 'verbatim_code', 'verbatim_typograf', 'verbatim_tweet'],
        'mce_buttons_2' => ['verbatim_paste', 'verbatim_guard'],
        'teeny_mce_buttons' => ['verbatim_tt'],
    ];

    /** @var array<string, array<string, mixed>> */
    private static array $configs = [];

    public static function register(): void
    {
        if (!is_file(Plugin::path(self::BUNDLE))) {
            add_action('admin_notices', [self::class, 'reportMissingBundle']);
            add_action('network_admin_notices', [self::class, 'reportMissingBundle']);
            // Scripts that depend on the handle still load.
            add_action('init', static fn () => wp_register_script(self::HANDLE, false));
            return;
        }
        add_action('init', [self::class, 'registerScript']);
        add_action('wp_enqueue_editor', [self::class, 'enqueueScript']);
        add_filter('wp_editor_settings', [self::class, 'noteEditor'], 10, 2);
        add_filter('script_loader_tag', [self::class, 'printConfig'], 10, 2);
        add_filter('mce_external_plugins', [self::class, 'addPlugins'], 10, 2);
        foreach (self::BUTTONS as $filter => $buttons) {
            add_filter($filter, static fn ($toolbar, $id = '') => self::addButtons((array) $toolbar, $buttons, (string) $id), 10, 2);
        }
        foreach (['tiny_mce_before_init', 'teeny_mce_before_init'] as $filter) {
            add_filter($filter, static fn ($init) => ['verbatim_has_buttons' => true] + (array) $init);
        }
    }

    public static function registerScript(): void
    {
        wp_register_script(self::HANDLE, self::bundleUrl(), ['wp-i18n'], null, true);
        wp_set_script_translations(self::HANDLE, 'verbatim-editor', Plugin::path('languages'));
    }

    /** @param mixed $parts Which of `tinymce` and `quicktags` the page uses. */
    public static function enqueueScript($parts = []): void
    {
        // The Dashboard and the list of comments hold a hidden reply box, which is no reason to load.
        if (!empty($parts['tinymce']) || array_diff(array_keys(self::$configs), ['replycontent'])) {
            wp_enqueue_script(self::HANDLE);
        }
    }

    /**
     * @param mixed $settings
     * @return mixed
     */
    public static function noteEditor($settings, ?string $editorId = '')
    {
        self::config((string) $editorId);
        return $settings;
    }

    /**
     * Config goes with the script tag: only then have all the page's editors been seen.
     *
     * @param mixed $tag
     * @param mixed $handle
     * @return mixed
     */
    public static function printConfig($tag, $handle = '')
    {
        if ($handle !== self::HANDLE || !is_string($tag)) {
            return $tag;
        }
        self::config('');
        $json = wp_json_encode((object) self::$configs, JSON_HEX_TAG | JSON_HEX_AMP);
        return wp_get_inline_script_tag("window.verbatimEditorConfig = $json;") . $tag;
    }

    /**
     * @param mixed $plugins
     * @return array<string, string>
     */
    public static function addPlugins($plugins, ?string $editorId = ''): array
    {
        return array_fill_keys(self::config((string) $editorId)['plugins'], self::bundleUrl()) + (array) $plugins;
    }

    public static function reportMissingBundle(): void
    {
        if (!current_user_can('activate_plugins')) {
            return;
        }
        $message = sprintf(
            /* translators: %s: a file name */
            __('Verbatim Editor is not protecting your posts, because %s is missing. Upload verbatim-editor.zip again, or run "npm run build" in its folder.', 'verbatim-editor'),
            self::BUNDLE
        );
        wp_admin_notice(esc_html($message), ['type' => 'error']);
    }

    /**
     * @param string[] $toolbar
     * @param string[] $buttons
     * @return string[]
     */
    private static function addButtons(array $toolbar, array $buttons, string $editorId): array
    {
        $ours = array_diff(array_intersect($buttons, self::config($editorId)['plugins']), $toolbar);
        $toolbar = array_values($toolbar);
        // The toggles and Help stay at the end of their rows.
        $last = array_keys(array_intersect($toolbar, ['fullscreen', 'wp_adv', 'dfw', 'wp_help']));
        array_splice($toolbar, $last[0] ?? count($toolbar), 0, $ours);
        return $toolbar;
    }

    /** @return array<string, mixed> */
    private static function config(string $editorId): array
    {
        return self::$configs[$editorId] ??= Config::forEditor($editorId);
    }

    /** TinyMCE's own cache suffix follows WordPress's version, not ours. */
    private static function bundleUrl(): string
    {
        $file = Plugin::path(self::BUNDLE);
        return add_query_arg('ver', filemtime($file) . '-' . filesize($file), Plugin::url(self::BUNDLE));
    }
}
