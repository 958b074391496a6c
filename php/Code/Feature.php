<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\Render;
use VerbatimEditor\Settings;

/** Code blocks and inline code: their options for the editor, and their protection on the page. */
final class Feature
{
    public static function register(): void
    {
        add_filter('verbatim_editor_config', static fn ($config): array => ['tt_markup' => Settings::get('tt_markup')] + (array) $config, 0);
        if (Settings::get('code') || Settings::get('tt')) {
            PageStyle::register();
        }
        if (Settings::get('code')) {
            Render\Pipeline::register();
            Render\BlockTemplate::register();
            Render\Excerpts::register();
            Render\LegacyWidget::register();
        }
    }
}
