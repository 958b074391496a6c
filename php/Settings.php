<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** The site's settings: one versioned option, read over the features' defaults. */
final class Settings
{
    public const OPTION = 'verbatim_editor_settings';
    public const VERSION = 1;

    /** @var array<string, mixed> */
    private static array $defaults = [];

    /** WordPress loads a stored option with all others, but asks the database for a missing one on every page. */
    public static function register(): void
    {
        Hook::add('activate_' . plugin_basename(Plugin::path('verbatim-editor.php')), static function (): void {
            add_option(self::OPTION, ['version' => self::VERSION]);
        });
    }

    /** @return mixed The stored value where it has the type of the default. */
    public static function get(string $name)
    {
        $default = self::defaults()[$name];
        $stored = get_option(self::OPTION, []);
        $value = is_array($stored) ? ($stored[$name] ?? null) : null;
        return gettype($value) === gettype($default) ? $value : $default;
    }

    /** @return array<string, mixed> */
    public static function defaults(): array
    {
        if (!self::$defaults) {
            self::$defaults = ['version' => self::VERSION] + EditorChoice::DEFAULTS;
            foreach (Plugin::FEATURES as $name => $feature) {
                self::$defaults += [$name => true] + $feature::DEFAULTS;
            }
        }
        return self::$defaults;
    }
}
