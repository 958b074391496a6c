<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\Plugin;
use VerbatimEditor\Render\BlockTemplate;
use VerbatimEditor\Render\Literals;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** The little CSS that code needs, printed only on pages that have such code. */
final class PageStyle
{
    private const HANDLE = 'verbatim-editor-code';

    /**
     * Without wpautop's breaks, the lines of a `code` would run together, so that rule outranks a
     * theme's plain `code{white-space:nowrap}`. Code that has breaks needs no help.
     */
    private const CSS = ':where(span.tt){font-family:monospace}'
        . ':is(code,tt,kbd,samp,span.tt):not(pre *,:has(br)){white-space:pre-wrap}';

    /** A frame draws its own title. */
    private const TITLE_CSS = ':where(pre[data-title]:not(.verbatim-code))::before{content:attr(data-title);display:block;margin-bottom:.5em;font-weight:bold}';

    private const RTL_CSS = ':where(pre:has(>code),code,tt,kbd,samp,span.tt):where(:not([dir],pre *)){direction:ltr;unicode-bidi:isolate}';

    private const NEEDS_STYLE = '~<(?:span\s[^<>]*?\btt\b|(?<!<pre><)(?:code|tt|kbd|samp)\b[^<>]*+>(?:[^<\n\t ]++| (?! )|<(?!/?(?:code|tt|kbd|samp)))*+\s)~i';

    public static function register(): void
    {
        Hook::add('widget_text', [self::class, 'enqueueFor'], 9);
        // Where the pipeline runs, it calls us only for texts with code.
        if (!Settings::get('code')) {
            ContentHooks::each(static fn (string $hook) => Hook::add($hook, [self::class, 'enqueueFor'], 9));
        }
    }

    public static function enqueueFor(string $html): void
    {
        if (!Literals::mayBeIn($html) || !did_action('template_redirect')) {
            return;
        }
        if (preg_match(self::NEEDS_STYLE, $html) !== 0) {
            self::enqueue();
        }
        if (is_rtl()) {
            self::add('-direction', self::RTL_CSS);
        }
        if (strpos($html, ' data-title=') !== false && !Settings::get('highlight')) {
            self::add('-title', self::TITLE_CSS);
        }
    }

    /** Says whether the style will reach the text that is being rendered, which it does only in a page. */
    public static function enqueue(): bool
    {
        if (did_action('template_redirect')) {
            self::add('', self::CSS);
        }
        $isInBody = did_action('wp_head') && !doing_action('wp_head') && !did_action('wp_print_footer_scripts');
        return $isInBody || BlockTemplate::isRendering();
    }

    private static function add(string $suffix, string $css): void
    {
        if (wp_register_style(self::HANDLE . $suffix, false, [], Plugin::VERSION)) {
            wp_add_inline_style(self::HANDLE . $suffix, $css);
            wp_enqueue_style(self::HANDLE . $suffix);
        }
    }
}
