<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** What the bundle is told about one editor. It is printed in the page, so it holds no secret. */
final class Config
{
    /** @return array<string, mixed> */
    public static function forEditor(string $editorId, ?string $postType = null): array
    {
        $plugins = [];
        foreach (array_keys(Plugin::FEATURES) as $feature) {
            if (Settings::get($feature)) {
                $plugins[] = "verbatim_$feature";
            }
        }

        /**
         * Filters the config of one editor. Our features add their options at priority 0.
         *
         * @param array  $config   Options by name; `plugins` lists the TinyMCE plugins to run.
         * @param string $editorId Empty for editors that scripts add, such as the Text widget's.
         * @param string $postType Empty where no post is edited or shown.
         */
        $config = apply_filters('verbatim_editor_config', ['plugins' => $plugins] + Regions\Syntax::detect(), $editorId, $postType ?? (string) get_post_type());
        $config = is_array($config) ? $config : [];
        $config['plugins'] = array_values(array_filter((array) ($config['plugins'] ?? $plugins), 'is_string'));
        return $config;
    }

    /** Whether a plugin or theme has a say in it, besides our own features. */
    public static function isFilteredBySite(): bool
    {
        $callbacks = array_merge([], ...($GLOBALS['wp_filter']['verbatim_editor_config']->callbacks ?? []));
        return (bool) array_filter($callbacks, static fn (array $callback): bool => !$callback['function'] instanceof Hook);
    }
}
