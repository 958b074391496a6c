<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * wpautop puts a `<p>` inside a `blockquote` start tag that has a line end, after which other formatters can turn
 * a value into attributes. Our edits change what they make of such a tag, so it is put on one line first.
 */
final class QuoteTags
{
    private const START = '<(?i:blockquote)[^<>\r\n]*+[\r\n]';

    /** The Shortcode block calls wpautop by itself. */
    public static function register(): void
    {
        Hook::add('register_block_type_args', static function (array $settings, string $name): array {
            $render = $name === 'core/shortcode' ? $settings['render_callback'] ?? null : null;
            $mend = static fn ($attributes, $content, ...$rest) => $render($attributes, (new Hook('render_block', [self::class, 'mend']))($content), ...$rest);
            return $render ? ['render_callback' => $mend] + $settings : $settings;
        }, 10, 2);
    }

    /** A browser reads the same tag. `Check` is not asked, because a post could then have this change discarded. */
    public static function mend(string $html): string
    {
        $unbreak = static fn (array $part): string => preg_replace('~\r\n?|\n~', isset($part[1]) ? '&#010;' : ' ', $part[0]);
        $mend = static fn (array $tag): string => preg_replace_callback('~("[^"]*+"|\'[^\']*+\')|[\r\n]~', $unbreak, $tag[0]);
        return preg_match('~' . self::START . '~', $html) ? Tokens::replace($html, Tokens::startingWith(self::START), $mend) : $html;
    }
}
