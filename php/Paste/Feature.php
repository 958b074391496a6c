<?php

declare(strict_types=1);

namespace VerbatimEditor\Paste;

use VerbatimEditor\Hook;
use VerbatimEditor\Settings;

/** Tells the editor how to clean what is pasted. */
final class Feature
{
    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0, 3);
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
        ] + $config;
    }
}
