<?php

declare(strict_types=1);

namespace VerbatimEditor\Typograf;

use VerbatimEditor\Hook;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Checkbox;
use VerbatimEditor\Settings\Select;

defined('ABSPATH') || exit;

/** Tells the editor the site's language and rules. Typography itself runs in the browser. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons' => 30];
    public const DEFAULTS = ['typograf_locale' => '', 'typograf_entities' => false];

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0);
    }

    public static function fields(): array
    {
        return [
            new Checkbox('typograf', __('Typography', 'verbatim-editor'), __('Offer a button that sets quotes, dashes and no-break spaces', 'verbatim-editor')),
            new Select(
                'typograf_locale',
                __('Typography language', 'verbatim-editor'),
                ['' => __('The language of the site', 'verbatim-editor')] + Languages::NAMES,
                __('Text with a lang attribute follows that instead.', 'verbatim-editor')
            ),
            new Checkbox('typograf_entities', __('Typographic characters', 'verbatim-editor'), __('Write them as named entities, such as &amp;mdash;', 'verbatim-editor')),
        ];
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config): array
    {
        return $config + [
            'typograf_locale' => Settings::get('typograf_locale'),
            // Not determine_locale(): posts are in the site's language, whatever the user's admin is in.
            'typograf_site_locale' => get_locale(),
            'typograf_entities' => Settings::get('typograf_entities'),
            'typograf_rules' => [],
        ];
    }
}
