<?php

declare(strict_types=1);

namespace VerbatimEditor;

/** Wires the parts together. Each part decides what of it runs while its feature is off. */
final class Plugin
{
    public static function boot(): void
    {
        Loader::register();
        Source\Feature::register();
        Guard\Feature::register();
        Code\Feature::register();
        Paste\Feature::register();
        Typograf\Feature::register();
        Tweet\Feature::register();
    }

    /** The path of one of our files, such as `dist/verbatim-editor.js`. */
    public static function path(string $file): string
    {
        return dirname(__DIR__) . '/' . $file;
    }

    public static function url(string $file): string
    {
        return plugins_url($file, self::path('verbatim-editor.php'));
    }
}
