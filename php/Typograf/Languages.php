<?php

declare(strict_types=1);

namespace VerbatimEditor\Typograf;

defined('ABSPATH') || exit;

/** The locales that have rules, each under its own name. */
final class Languages
{
    public const NAMES = [
        'ca' => 'Català',
        'cs' => 'Čeština',
        'da' => 'Dansk',
        'de' => 'Deutsch',
        'de-CH' => 'Deutsch (Schweiz)',
        'et' => 'Eesti',
        'en-GB' => 'English (UK)',
        'en-US' => 'English (US)',
        'es' => 'Español',
        'eo' => 'Esperanto',
        'fr' => 'Français',
        'ga' => 'Gaeilge',
        'it' => 'Italiano',
        'lv' => 'Latviešu',
        'hu' => 'Magyar',
        'nl' => 'Nederlands',
        'no' => 'Norsk',
        'pl' => 'Polski',
        'ro' => 'Română',
        'sk' => 'Slovenčina',
        'sl' => 'Slovenščina',
        'fi' => 'Suomi',
        'sv' => 'Svenska',
        'tr' => 'Türkçe',
        'el' => 'Ελληνικά',
        'be' => 'Беларуская',
        'bg' => 'Български',
        'ru' => 'Русский',
        'sr' => 'Српски',
        'uk' => 'Українська',
    ];
}
