<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** The server's side of one TinyMCE plugin. `Plugin::FEATURES` names them all, and the rest follows from here. */
abstract class Feature
{
    /** The place of its button among ours, by the toolbar's filter. The button has the plugin's name. */
    public const TOOLBARS = [];

    /** Any that follow that button. */
    public const MORE_BUTTONS = [];

    /** Its settings, besides the one that switches it on. */
    public const DEFAULTS = [];

    /** Adds its hooks. It is called while the feature is off too. */
    public static function register(): void
    {
    }

    /** @return Settings\Field[] Its switch, and then the options that stand under it. */
    abstract public static function fields(): array;
}
