<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\EditorSave;
use VerbatimEditor\Gate;
use VerbatimEditor\Hook;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Checkbox;

defined('ABSPATH') || exit;

/** The server's share of keeping a post's source. */
final class Feature extends \VerbatimEditor\Feature
{
    public const DEFAULTS = ['convert' => true];

    public static function register(): void
    {
        Gate\Authorship::register();
        if (Settings::get('source')) {
            EditorSave::register();
            Gate\Gate::register();
            StoredBytes::register();
            BlockLibrary::register();
            Hook::add('verbatim_editor_config', static fn (array $config): array => $config + ['convert' => Settings::get('convert')], 0);
            CodeEscaper::register();
            KsesPreview::register();
            SyntaxHighlighter::register();
        }
    }

    public static function fields(): array
    {
        return [
            new Checkbox('source', __('Source', 'verbatim-editor'), __('Change only what the author changed when a post is saved from Visual', 'verbatim-editor')),
            new Checkbox(
                'convert',
                __('Convert to blocks', 'verbatim-editor'),
                __('Keep everything when a Classic block is converted', 'verbatim-editor'),
                __('What no block can hold is kept as Custom HTML.', 'verbatim-editor')
            ),
        ];
    }
}
