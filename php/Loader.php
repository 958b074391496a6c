<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** Puts the bundle, its buttons and its config on every page that has an editor, and on no other. */
final class Loader
{
    public const HANDLE = 'verbatim-editor';

    private const BUNDLE = 'dist/verbatim-editor.js';

    /** @var array<string, array<string, mixed>> */
    private static array $configs = [];

    public static function register(): void
    {
        if (!self::hasBundle()) {
            Hook::add('admin_notices', [self::class, 'reportMissingBundle']);
            Hook::add('network_admin_notices', [self::class, 'reportMissingBundle']);
            // Scripts that depend on the handle still load.
            Hook::add('init', static function (): void {
                wp_register_script(self::HANDLE, false, [], Plugin::VERSION, true);
            });
            return;
        }
        Hook::add('init', [self::class, 'registerScript']);
        Hook::add('wp_enqueue_editor', [self::class, 'enqueueScript']);
        Hook::add('wp_editor_settings', [self::class, 'noteEditor'], 10, 2);
        Hook::add('script_loader_tag', [self::class, 'printConfig'], 10, 2);
        Hook::add('mce_external_plugins', [self::class, 'addPlugins'], 10, 2);
        foreach (self::toolbars() as $filter => $buttons) {
            Hook::add($filter, static fn (array $toolbar, $id = ''): array => self::addButtons($toolbar, $buttons, self::config($id)), 10, 2);
        }
        foreach (['tiny_mce_before_init', 'teeny_mce_before_init'] as $filter) {
            Hook::add($filter, static fn (array $init): array => ['verbatim_has_buttons' => true] + $init);
        }
    }

    public static function hasBundle(): bool
    {
        return is_file(Plugin::path(self::BUNDLE));
    }

    public static function registerScript(): void
    {
        wp_register_script(self::HANDLE, Plugin::url(self::BUNDLE), ['wp-i18n'], Plugin::versionOf(self::BUNDLE), true);
        wp_set_script_translations(self::HANDLE, 'verbatim-editor', Plugin::path('languages'));
    }

    /** @param mixed $parts Which of `tinymce` and `quicktags` the page uses. */
    public static function enqueueScript($parts = []): void
    {
        // The Dashboard and the list of comments hold a hidden reply box, which is no reason to load.
        if (!empty(((array) $parts)['tinymce']) || array_diff(array_keys(self::$configs), ['replycontent'])) {
            wp_enqueue_script(self::HANDLE);
        }
    }

    /**
     * @param mixed $settings
     * @param mixed $editorId
     */
    public static function noteEditor($settings, $editorId = ''): void
    {
        self::config($editorId);
    }

    /** Config goes with the script tag: only then have all the page's editors been seen. */
    public static function printConfig(string $tag, string $handle): string
    {
        if ($handle !== self::HANDLE) {
            return $tag;
        }
        self::config('');
        $json = wp_json_encode((object) self::$configs, JSON_HEX_TAG | JSON_HEX_AMP);
        return wp_get_inline_script_tag("window.verbatimEditorConfig = $json;") . $tag;
    }

    /**
     * @param array<string, string> $plugins
     * @param mixed                 $editorId
     * @return array<string, string>
     */
    public static function addPlugins(array $plugins, $editorId = ''): array
    {
        return array_fill_keys(self::config($editorId)['plugins'], Plugin::versionedUrl(self::BUNDLE)) + $plugins;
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

    /** @return array<string, array<int, string[]>> By the filter that places them, each plugin's buttons. The first has its name. */
    private static function toolbars(): array
    {
        $toolbars = [];
        foreach (Plugin::FEATURES as $name => $feature) {
            foreach ($feature::TOOLBARS as $filter => $place) {
                $toolbars[$filter][$place] = ["verbatim_$name", ...$feature::MORE_BUTTONS];
                ksort($toolbars[$filter]);
            }
        }
        return $toolbars;
    }

    /**
     * @param mixed[]              $toolbar
     * @param array<int, string[]> $buttons
     * @param array<string, mixed> $config
     * @return mixed[]
     */
    private static function addButtons(array $toolbar, array $buttons, array $config): array
    {
        $toolbar = array_values($toolbar);
        $names = array_filter($toolbar, 'is_string');
        $enabled = array_filter($buttons, static fn (array $ofPlugin): bool => in_array($ofPlugin[0], $config['plugins'], true));
        $ours = array_diff(array_merge([], ...$enabled), $names);
        // The toggles and Help stay at the end of their rows.
        $last = array_keys(array_intersect($names, ['fullscreen', 'wp_adv', 'dfw', 'wp_help']));
        array_splice($toolbar, $last[0] ?? count($toolbar), 0, $ours);
        return $toolbar;
    }

    /**
     * @param mixed $editorId Some plugins number their editors.
     * @return array<string, mixed>
     */
    private static function config($editorId): array
    {
        $editorId = is_scalar($editorId) ? (string) $editorId : '';
        return self::$configs[$editorId] ??= Config::forEditor($editorId);
    }
}
