<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

/** What the settings page asks, in the order it asks. */
final class Form
{
    /** The locales that typograf has, each under its own name. */
    public const LANGUAGES = [
        'ca' => 'Català',
        'cs' => 'Čeština',
        'da' => 'Dansk',
        'de' => 'Deutsch',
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

    /** @return array<string, array{0: string, 1: Field[]}> The title and the fields of each section. */
    public static function sections(): array
    {
        return [
            'features' => [__('Features', 'verbatim-editor'), self::features()],
            'writing' => [__('Code, pasting and typography', 'verbatim-editor'), self::writing()],
            'tweet' => [__('Defaults for tweet links', 'verbatim-editor'), self::tweet()],
        ];
    }

    /** @return Field[] */
    private static function features(): array
    {
        return [
            new Checkbox('source', __('Source', 'verbatim-editor'), __('Change only what the author changed when a post is saved from Visual', 'verbatim-editor')),
            new Checkbox('guard', __('Lock', 'verbatim-editor'), __('Turn Visual off for posts that start with [no-richedit]', 'verbatim-editor')),
            new Checkbox('tt', __('Inline code', 'verbatim-editor'), __('Offer a button that marks words as code', 'verbatim-editor')),
            new Checkbox('code', __('Code blocks', 'verbatim-editor'), __('Offer code blocks, and keep automatic formatting out of published code', 'verbatim-editor')),
            new Checkbox('paste', __('Pasting', 'verbatim-editor'), __('Clean up what is pasted from Word, Google Docs, code editors and web pages', 'verbatim-editor')),
            new Checkbox('typograf', __('Typography', 'verbatim-editor'), __('Offer a button that sets quotes, dashes and no-break spaces', 'verbatim-editor')),
            new Checkbox('tweet', __('Tweet links', 'verbatim-editor'), __('Offer a button that turns a quote into a link for sharing', 'verbatim-editor')),
        ];
    }

    /** @return Field[] */
    private static function writing(): array
    {
        return [
            new Select(
                'tt_markup',
                __('Inline code markup', 'verbatim-editor'),
                ['code' => '<code>', 'tt' => '<tt>', 'span' => '<span class="tt">'],
                __('What the button writes. It recognises and removes all three.', 'verbatim-editor')
            ),
            new Checkbox(
                'shortcodes_in_code',
                __('Shortcodes', 'verbatim-editor'),
                __('Run shortcodes that stand inside code', 'verbatim-editor'),
                __('WordPress does so by default. Switch it off to show them to readers as written.', 'verbatim-editor')
            ),
            new Select('paste_strictness', __('Paste strictness', 'verbatim-editor'), [
                'strict' => __('Strict: keep the least formatting', 'verbatim-editor'),
                'default' => __('Default: keep the structure, drop the looks', 'verbatim-editor'),
                'loose' => __('Loose: keep the most formatting', 'verbatim-editor'),
            ]),
            new Select(
                'typograf_locale',
                __('Typography language', 'verbatim-editor'),
                ['' => __('The language of the site', 'verbatim-editor')] + self::LANGUAGES,
                __('Text with a lang attribute follows that instead.', 'verbatim-editor')
            ),
            new Checkbox('typograf_entities', __('Typographic characters', 'verbatim-editor'), __('Write them as named entities, such as &amp;mdash;', 'verbatim-editor')),
        ];
    }

    /** @return Field[] */
    private static function tweet(): array
    {
        return [
            new Select('tweet_network', __('Network', 'verbatim-editor'), ['x' => 'X', 'bluesky' => 'Bluesky']),
            new Account('tweet_via', __('Via', 'verbatim-editor'), __('The account that shared quotes mention.', 'verbatim-editor')),
            new Hashtags('tweet_hashtags', __('Hashtags', 'verbatim-editor'), __('Separate them with commas.', 'verbatim-editor')),
            new Checkbox('tweet_link', __('Link', 'verbatim-editor'), __('Add a link to the post to the shared quote', 'verbatim-editor')),
            new Checkbox('tweet_style', __('Style', 'verbatim-editor'), __('Style tweet links on the site', 'verbatim-editor')),
            new Secret('bitly_token', __('Bitly token', 'verbatim-editor'), __('With a token, Bitly shortens the addresses of published posts that have tweet links.', 'verbatim-editor')),
        ];
    }
}
