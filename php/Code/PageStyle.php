<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\Render\Stretches;

/** The little CSS that inline code needs, printed only on pages that have such code. Any theme rule overrides it. */
final class PageStyle
{
    private const HANDLE = 'verbatim-editor-code';

    /** Without wpautop's breaks, the lines of a `code` would run together. One that has breaks needs no help. */
    private const CSS = ':where(span.tt){font-family:monospace}'
        . ':where(:is(code,tt,kbd,samp,span.tt):not(pre *,:has(br))){white-space:pre-wrap}';

    private const NEEDS_STYLE = '~<(?:span\s[^<>]*?\btt\b|(?<!<pre><)(?:code|tt|kbd|samp)\b[^<>]*+>(?:[^<\n\t ]++| (?! )|<(?!/?(?:code|tt|kbd|samp)))*+\s)~i';

    public static function register(): void
    {
        foreach (['the_content', 'the_excerpt', 'widget_text', 'widget_block_content'] as $hook) {
            add_filter($hook, [self::class, 'enqueueFor'], 9);
        }
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public static function enqueueFor($html)
    {
        static $isEnqueued = false;
        if (!$isEnqueued && is_string($html) && Stretches::mayBeIn($html) && did_action('template_redirect') && preg_match(self::NEEDS_STYLE, $html)) {
            $isEnqueued = true;
            wp_register_style(self::HANDLE, false, [], null);
            wp_add_inline_style(self::HANDLE, self::CSS);
            wp_enqueue_style(self::HANDLE);
        }
        return $html;
    }
}
