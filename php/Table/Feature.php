<?php

declare(strict_types=1);

namespace VerbatimEditor\Table;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\Settings\Checkbox;

defined('ABSPATH') || exit;

/** Tables are made and changed in the browser. The server gives new ones the theme's look. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons_2' => 30];

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', static fn (array $config): array => $config + ['table_figure_class' => ThemeLook::FIGURE_CLASS], 0);
        // While blocks can still be told from classic content, and also with the menu off: posts keep their tables.
        ContentHooks::each(static fn (string $hook) => Hook::add($hook, [ThemeLook::class, 'enqueueFor'], 8));
    }

    public static function fields(): array
    {
        return [
            new Checkbox('table', __('Tables', 'verbatim-editor'), __('Offer a menu that makes tables, and changes their rows, columns and cells', 'verbatim-editor')),
        ];
    }
}
