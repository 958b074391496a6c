<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\Plugin;
use VerbatimEditor\Render\BlockTemplate;
use VerbatimEditor\Render\Stretches;

defined('ABSPATH') || exit;

/** The little CSS that inline code needs, printed only on pages that have such code. */
final class PageStyle
{
    private const HANDLE = 'verbatim-editor-code';

    /**
     * Without wpautop's breaks, the lines of a `code` would run together, so that rule outranks a
     * theme's plain `code{white-space:nowrap}`. Code that has breaks needs no help.
     */
    private const CSS = ':where(span.tt){font-family:monospace}'
        . ':is(code,tt,kbd,samp,span.tt):not(pre *,:has(br)){white-space:pre-wrap}';

    private const NEEDS_STYLE = '~<(?:span\s[^<>]*?\btt\b|(?<!<pre><)(?:code|tt|kbd|samp)\b[^<>]*+>(?:[^<\n\t ]++| (?! )|<(?!/?(?:code|tt|kbd|samp)))*+\s)~i';

    public static function register(): void
    {
        Hook::add('widget_text', [self::class, 'enqueueFor'], 9);
        ContentHooks::each(static fn (string $hook) => Hook::add($hook, [self::class, 'enqueueFor'], 9));
    }

    public static function enqueueFor(string $html): void
    {
        if (did_action('template_redirect') && self::isNeededFor($html)) {
            self::enqueue();
        }
    }

    public static function isNeededFor(string $html): bool
    {
        return Stretches::mayBeIn($html) && preg_match(self::NEEDS_STYLE, $html) !== 0;
    }

    /** Says whether the style will reach the text that is being rendered, which it does only in a page. */
    public static function enqueue(): bool
    {
        if (did_action('template_redirect') && wp_register_style(self::HANDLE, false, [], Plugin::VERSION)) {
            wp_add_inline_style(self::HANDLE, self::CSS);
            wp_enqueue_style(self::HANDLE);
        }
        $isInBody = did_action('wp_head') && !doing_action('wp_head') && !did_action('wp_print_footer_scripts');
        return $isInBody || BlockTemplate::isRendering();
    }
}
