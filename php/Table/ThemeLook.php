<?php

declare(strict_types=1);

namespace VerbatimEditor\Table;

defined('ABSPATH') || exit;

/** A new table stands in the Table block's `figure`, whose styles WordPress may load only with that block. */
final class ThemeLook
{
    public const FIGURE_CLASS = 'wp-block-table';

    public static function enqueueFor(string $html): void
    {
        $figures = preg_match_all('/' . self::FIGURE_CLASS . '/', $html);
        if ($figures && $figures > substr_count($html, '<!-- wp:table ') && did_action('template_redirect')) {
            // Rendering a block is the one way to all its styles: WordPress's, the theme's and those of theme.json.
            render_block(parse_blocks('<!-- wp:table --><figure class="' . self::FIGURE_CLASS . '"><table></table></figure><!-- /wp:table -->')[0]);
        }
    }
}
