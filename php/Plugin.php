<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** Wires the parts together. Each part decides what of it runs while its feature is off. */
final class Plugin
{
    public const VERSION = '0.4.0';

    /** Each is the setting of that name, and the TinyMCE plugin `verbatim_<name>`. */
    public const FEATURES = [
        'source' => Source\Feature::class,
        'guard' => Guard\Feature::class,
        'tt' => InlineCode\Feature::class,
        'code' => Code\Feature::class,
        'paste' => Paste\Feature::class,
        'typograf' => Typograf\Feature::class,
        'tweet' => Tweet\Feature::class,
        'styles' => Styles\Feature::class,
        'table' => Table\Feature::class,
        'image' => Image\Feature::class,
    ];

    public static function boot(): void
    {
        Hook::add('init', [self::class, 'loadTranslations'], 0);
        Hook::add('change_locale', [self::class, 'loadTranslations']);
        Settings::register();
        Loader::register();
        Settings\Page::register();
        EditorChoice::register();
        Welcome::register();
        foreach (self::FEATURES as $feature) {
            $feature::register();
        }
    }

    /** @return string[] The plugins that are active, such as `akismet/akismet.php`. */
    public static function activeOnSite(): array
    {
        $onNetwork = is_multisite() ? array_keys((array) get_site_option('active_sitewide_plugins', [])) : [];
        return array_merge((array) get_option('active_plugins', []), $onNetwork);
    }

    /** The path of one of our files, such as `dist/verbatim-editor.js`. */
    public static function path(string $file): string
    {
        return dirname(__DIR__) . '/' . $file;
    }

    /** The address of one of our files, whether we are installed as a plugin or inside a theme. */
    public static function url(string $file): string
    {
        $ours = wp_normalize_path(self::path(''));
        $homes = [get_stylesheet_directory() => get_stylesheet_directory_uri(), get_template_directory() => get_template_directory_uri()];
        foreach ($homes as $theme => $url) {
            // PHP names our folder by its real path, and the theme or the package may be a link.
            foreach (['', '/node_modules/verbatim-editor'] as $subfolder) {
                $folder = realpath($theme . $subfolder);
                $folder = $folder === false ? null : trailingslashit(wp_normalize_path($folder));
                if ($folder !== null && strpos($ours, $folder) === 0) {
                    return "$url$subfolder/" . substr($ours, strlen($folder)) . $file;
                }
            }
        }
        return plugins_url($file, self::path('verbatim-editor.php'));
    }

    /** The same with a query that changes with the file. TinyMCE's own suffix follows WordPress's version. */
    public static function versionedUrl(string $file): string
    {
        return add_query_arg('ver', self::versionOf($file), self::url($file));
    }

    public static function versionOf(string $file): string
    {
        return filemtime(self::path($file)) . '-' . filesize(self::path($file));
    }

    /** `load_plugin_textdomain` cannot find a copy inside a theme. A language pack wins over our files. */
    public static function loadTranslations(): void
    {
        $locale = determine_locale();
        $file = "verbatim-editor-$locale.mo";
        if (!load_textdomain('verbatim-editor', WP_LANG_DIR . "/plugins/$file", $locale)) {
            load_textdomain('verbatim-editor', self::path("languages/$file"), $locale);
        }
    }
}
