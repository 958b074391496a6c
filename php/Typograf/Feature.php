<?php

declare(strict_types=1);

namespace VerbatimEditor\Typograf;

use VerbatimEditor\Hook;
use VerbatimEditor\Settings;

/** Tells the editor the site's language and rules. Typography itself runs in the browser. */
final class Feature
{
    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0);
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
