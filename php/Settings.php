<?php

declare(strict_types=1);

namespace VerbatimEditor;

/** The site's settings: one versioned option, read over the defaults. */
final class Settings
{
    public const OPTION = 'verbatim_editor_settings';

    public const FEATURES = ['source', 'guard', 'tt', 'code', 'paste', 'typograf', 'tweet'];

    public const DEFAULTS = [
        'version' => 1,
        'source' => true,
        'guard' => true,
        'tt' => true,
        'code' => true,
        'paste' => true,
        'typograf' => true,
        'tweet' => true,
        'tt_markup' => 'code',
        'shortcodes_in_code' => true,
        'paste_strictness' => 'default',
        'typograf_locale' => '',
        'typograf_entities' => false,
        'tweet_network' => 'x',
        'tweet_via' => '',
        'tweet_hashtags' => '',
        'tweet_link' => true,
        'tweet_style' => true,
        'bitly_token' => '',
    ];

    /** @return bool|int|string The stored value where it has the type of the default. */
    public static function get(string $name)
    {
        $stored = get_option(self::OPTION, []);
        $value = is_array($stored) ? ($stored[$name] ?? null) : null;
        return gettype($value) === gettype(self::DEFAULTS[$name]) ? $value : self::DEFAULTS[$name];
    }
}
