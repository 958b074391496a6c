<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\Hook;
use VerbatimEditor\Render;
use VerbatimEditor\Settings;

/** Code blocks and inline code: their options for the editor, and their protection on the page. */
final class Feature
{
    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0);
        if (Settings::get('code') || Settings::get('tt')) {
            PageStyle::register();
        }
        if (Settings::get('code')) {
            Render\Pipeline::register();
            Render\BlockTemplate::register();
            Render\Excerpts::register();
            Render\LegacyWidget::register();
            Render\ListedPosts::register();
        }
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config): array
    {
        return $config + [
            'tt_markup' => Settings::get('tt_markup'),
            'code_shortcodes' => array_map('strval', array_keys((array) $GLOBALS['shortcode_tags'])),
        ];
    }
}
