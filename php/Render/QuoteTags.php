<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/**
 * wpautop puts a `<p>` inside a `blockquote` start tag that has a line end, after which other formatters can turn
 * a value into attributes. Our edits change what they make of such a tag, so it is put on one line first.
 */
final class QuoteTags
{
    private const START = '<(?i:blockquote)[^<>\r\n]*+[\r\n]';

    /** Call it whatever the settings: a tag that one text breaks stays open in the next, which we may have edited. */
    public static function register(): void
    {
        // `Pipeline` mends a text with code later, when its fences are escaped.
        $mendText = static fn (string $html): string => Settings::get('code') && Literals::mayBeIn($html) ? $html : self::mend($html);
        ContentHooks::each(static fn (string $hook): Hook => Hook::add($hook, $mendText, 9));
        // The Shortcode block calls wpautop by itself.
        Hook::add('register_block_type_args', static function (array $settings, string $name): array {
            $render = $name === 'core/shortcode' ? $settings['render_callback'] ?? null : null;
            $mend = static fn ($attributes, $content, ...$rest) => $render($attributes, (new Hook('render_block', [self::class, 'mend']))($content), ...$rest);
            return is_callable($render) ? ['render_callback' => $mend] + $settings : $settings;
        }, 10, 2);
    }

    /** Writes a space for each line end. `Check` is not asked, because a post could then have this change discarded. */
    public static function mend(string $html): string
    {
        $mend = static fn (array $tag): string => strtr($tag[0], "\r\n", '  ');
        return preg_match('~' . self::START . '~', $html) ? Tokens::replace($html, Tokens::startingWith(self::START), $mend) : $html;
    }
}
