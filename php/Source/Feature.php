<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\EditorSave;
use VerbatimEditor\Gate;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Checkbox;

defined('ABSPATH') || exit;

/** The server's share of keeping a post's source. */
final class Feature extends \VerbatimEditor\Feature
{
    public static function register(): void
    {
        Gate\Authorship::register();
        if (Settings::get('source')) {
            EditorSave::register();
            Gate\Gate::register();
            StoredBytes::register();
            KsesPreview::register();
            SyntaxHighlighter::register();
        }
    }

    public static function fields(): array
    {
        return [
            'features' => [
                new Checkbox('source', __('Source', 'verbatim-editor'), __('Change only what the author changed when a post is saved from Visual', 'verbatim-editor')),
            ],
        ];
    }
}
