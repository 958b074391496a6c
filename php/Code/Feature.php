<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\Hook;
use VerbatimEditor\OldCode;
use VerbatimEditor\Render;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Checkbox;
use VerbatimEditor\Settings\ShortcodeNames;

defined('ABSPATH') || exit;

/** Code blocks: their options for the editor, and the protection of all code on the page. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons' => 20];
    public const DEFAULTS = ['shortcodes_in_code' => true, 'literal_shortcodes' => '', 'old_code' => true, 'highlight' => false];

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0);
        CodeBlock::register();
        Render\QuoteTags::register();
        OldCode\Census::register();
        if (Settings::get('code') || Settings::get('tt')) {
            PageStyle::register();
        }
        if (Settings::get('highlight')) {
            Highlighter::register();
        }
        if (Settings::get('code')) {
            Render\Pipeline::register();
            Render\Excerpts::register();
            Render\LegacyWidget::register();
            Render\ListedPosts::register();
            OldCode\OldCode::register();
        }
    }

    public static function fields(): array
    {
        return [
            new Checkbox('code', __('Code blocks', 'verbatim-editor'), __('Offer code blocks, and keep automatic formatting out of published code', 'verbatim-editor')),
            new Checkbox(
                'shortcodes_in_code',
                __('Shortcodes', 'verbatim-editor'),
                __('Run shortcodes that stand inside code', 'verbatim-editor'),
                __('WordPress does so by default. Switch it off to show them to readers as written.', 'verbatim-editor')
            ),
            new ShortcodeNames(
                'literal_shortcodes',
                __('More shortcodes that hold code', 'verbatim-editor'),
                __('Names, separated by commas. Those of SyntaxHighlighter, CodeColorer, Crayon and Enlighter are known already.', 'verbatim-editor')
            ),
            new OldCode\Setting(),
            new Checkbox(
                'highlight',
                __('Highlighting', 'verbatim-editor'),
                __('Colour code blocks for readers, number their lines and offer Copy', 'verbatim-editor'),
                __('A small script is loaded from this site, only on pages with a code block. It steps aside for another highlighter.', 'verbatim-editor')
            ),
        ];
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config): array
    {
        return $config + [
            'code_shortcodes' => array_map('strval', array_keys((array) $GLOBALS['shortcode_tags'])),
            'orphaned_code' => OldCode\Owners::orphanedNotations(),
            'old_code' => Settings::get('code') && Settings::get('old_code'),
            'highlight' => Settings::get('highlight'),
        ];
    }
}
