<?php

declare(strict_types=1);

namespace VerbatimEditor\Paste;

use VerbatimEditor\Hook;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Checkbox;
use VerbatimEditor\Settings\Select;

defined('ABSPATH') || exit;

/** Tells the editor how to clean what is pasted. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons_2' => 10];
    public const DEFAULTS = ['paste_strictness' => 'default'];

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0, 3);
    }

    public static function fields(): array
    {
        return [
            new Checkbox('paste', __('Pasting', 'verbatim-editor'), __('Clean up what is pasted from Word, Google Docs, code editors and web pages', 'verbatim-editor')),
            new Select('paste_strictness', __('Paste strictness', 'verbatim-editor'), [
                'strict' => __('Strict: keep the least formatting', 'verbatim-editor'),
                'default' => __('Default: keep the structure, drop the looks', 'verbatim-editor'),
                'loose' => __('Loose: keep the most formatting', 'verbatim-editor'),
            ]),
        ];
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config, string $editorId = '', string $postType = ''): array
    {
        /**
         * Filters the rules for pasted HTML. The editor checks them, and names a malformed one.
         *
         * @param array|null $rules    Rules by comma-separated tags; null for those of the strictness setting.
         * @param string     $editorId Empty for editors that scripts add.
         * @param string     $postType Empty where no post is edited.
         */
        $rules = apply_filters('verbatim_editor_paste_rules', null, $editorId, $postType);

        return [
            'paste_strictness' => Settings::get('paste_strictness'),
            'paste_rules' => $rules,
            'paste_mathml' => current_user_can('unfiltered_html') || isset(wp_kses_allowed_html('post')['math']),
        ] + $config;
    }
}
