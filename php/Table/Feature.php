<?php

declare(strict_types=1);

namespace VerbatimEditor\Table;

use VerbatimEditor\Settings\Checkbox;

defined('ABSPATH') || exit;

/** Tables are made and changed in the browser, so this is only their switch. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons_2' => 30];

    public static function fields(): array
    {
        return [
            'features' => [
                new Checkbox('table', __('Tables', 'verbatim-editor'), __('Offer a menu that makes tables and changes their rows and columns', 'verbatim-editor')),
            ],
        ];
    }
}
