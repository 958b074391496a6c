<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\Plugin;

defined('ABSPATH') || exit;

/** The block styles that a theme registers, as far as their CSS works on classic content. */
final class BlockStyles
{
    private const ELEMENTS = [
        'paragraph' => 'p',
        'heading' => 'h1,h2,h3,h4,h5,h6',
        'list' => 'ul,ol',
        'quote' => 'blockquote',
        'table' => 'table',
    ];

    /** @return array<int, array{title: string, selector: string, classes: string, css: string, handle: string}> */
    public static function all(): array
    {
        $styles = [];
        // WordPress merges theme.json anew at every call, so it is asked once at most.
        $ofTheme = null;
        foreach (self::ELEMENTS as $block => $elements) {
            foreach (\WP_Block_Styles_Registry::get_instance()->get_registered_styles_for_block("core/$block") as $name => $style) {
                $css = (string) ($style['inline_style'] ?? '');
                // WordPress writes the CSS of a variation in theme.json only for a block that it renders.
                $isVariation = isset($style['style_data']) || isset(($ofTheme ??= wp_get_global_styles())['blocks']["core/$block"]['variations'][$name]);
                // A table block has its class on a figure.
                $needsWrapper = preg_match('/figure\.|is-style-[\w-]++[\s>]++table/', $css);
                if (!$needsWrapper && ($css !== '' || !$isVariation) && empty($style['is_default'])) {
                    $styles[] = [
                        'title' => (string) ($style['label'] ?? $name),
                        'selector' => self::elementsNamedIn($css, (string) $name) ?: $elements,
                        'classes' => (strpos($css, ".wp-block-$block") === false ? '' : "wp-block-$block ") . "is-style-$name",
                        'css' => $css,
                        'handle' => (string) ($style['style_handle'] ?? ''),
                    ];
                }
            }
        }
        return $styles;
    }

    /** @return string[] Their CSS, and the addresses of their style sheets. */
    public static function sheets(): array
    {
        $sheets = [];
        foreach (self::all() as ['css' => $css, 'handle' => $handle]) {
            $registered = $handle === '' ? null : wp_styles()->query($handle);
            array_push($sheets, $css, $registered->src ?? '', ...($registered->extra['after'] ?? []));
        }
        return array_values(array_unique(array_filter($sheets)));
    }

    /** WordPress may load a style's CSS only with its block, which classic content is not. */
    public static function enqueueFor(string $html): void
    {
        // PCRE finds a word that starts with a common letter several times sooner than strpos.
        if (!preg_match('/is-style-/', $html) || !did_action('template_redirect')) {
            return;
        }
        $classic = implode('', array_column(array_filter(parse_blocks($html), static fn (array $block): bool => !$block['blockName']), 'innerHTML'));
        if (strpos($classic, 'is-style-') === false) {
            return;
        }
        foreach (self::all() as ['classes' => $classes, 'css' => $css, 'handle' => $handle]) {
            $class = (string) strstr($classes, 'is-style-');
            $ours = 'verbatim-editor-' . md5($class . $css);
            if (strpos($classic, $class) !== false && wp_register_style($ours, false, array_filter([$handle]), Plugin::VERSION)) {
                wp_add_inline_style($ours, $css);
                wp_enqueue_style($ours);
            }
        }
    }

    /** With `ul.is-style-ticks` and no other mention, the style is not for `ol`. */
    private static function elementsNamedIn(string $css, string $name): string
    {
        preg_match_all('/(?<![\w.-])([a-z\d]*+)(?:\.[\w-]++)*?\.is-style-' . preg_quote($name, '/') . '(?![\w-])/', $css, $found);
        return in_array('', $found[1], true) ? '' : implode(',', array_unique($found[1]));
    }
}
