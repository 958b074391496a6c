<?php

declare(strict_types=1);

namespace VerbatimEditor\InlineCode;

use VerbatimEditor\Hook;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Checkbox;
use VerbatimEditor\Settings\Select;

defined('ABSPATH') || exit;

/** Tells the editor which element marks words as code. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons' => 10, 'teeny_mce_buttons' => 10];
    public const DEFAULTS = ['tt_markup' => 'code'];

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', static fn (array $config): array => $config + ['tt_markup' => Settings::get('tt_markup')], 0);
    }

    public static function fields(): array
    {
        return [
            new Checkbox('tt', __('Inline code', 'verbatim-editor'), __('Offer a button that marks words as code', 'verbatim-editor')),
            new Select(
                'tt_markup',
                __('Inline code markup', 'verbatim-editor'),
                ['code' => '<code>', 'tt' => '<tt>', 'span' => '<span class="tt">'],
                __('What the button writes. It recognises and removes all three.', 'verbatim-editor')
            ),
        ];
    }
}
