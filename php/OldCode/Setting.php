<?php

declare(strict_types=1);

namespace VerbatimEditor\OldCode;

use VerbatimEditor\Settings\Checkbox;

defined('ABSPATH') || exit;

/** The switch for old code, with the number of posts that it concerns. */
final class Setting extends Checkbox
{
    public function __construct()
    {
        parent::__construct(
            'old_code',
            __('Old code', 'verbatim-editor'),
            __('Show code that was written for another highlighter, and Markdown fences, as code blocks', 'verbatim-editor'),
            __('For SyntaxHighlighter, WP-Syntax, Crayon, Enlighter, CodeColorer and Prettify, once that plugin is deactivated. No post is changed.', 'verbatim-editor')
        );
    }

    public function render(): void
    {
        parent::render();
        printf('<p class="description">%s</p>', esc_html(Census::sentence()));
    }
}
