<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;
use VerbatimEditor\OldCode\OldCode;

defined('ABSPATH') || exit;

/** Protects the code in the Latest Posts block, which prints whole posts past every content filter. */
final class ListedPosts
{
    /** The key that marks a listed post's outermost blocks. */
    private const TOP_LEVEL = 'verbatimListed';

    public static function register(): void
    {
        // Newer versions of the list render each post's blocks, and then format the result with no filter in between.
        Hook::add('render_block_data', static function (array $block, $source, ?\WP_Block $parent): array {
            return !$parent && LatestPosts::isRendering() ? $block + [self::TOP_LEVEL => true] : $block;
        }, PHP_INT_MAX, 3);
        Hook::add('render_block', static fn (string $html, array $block): string =>
            isset($block[self::TOP_LEVEL]) ? Scripts::mark(self::render($html), Pipeline::SECOND_PASS) : $html, PHP_INT_MAX, 2);
        // Those versions run a post's shortcodes first of all.
        Hook::add('pre_do_shortcode_tag', static fn ($output, string $name, $attributes, array $match) =>
            LatestPosts::isRendering() && self::isOnlyInCode($name, get_post()->post_content ?? '') ? $match[0] : $output, 10, 4);
        LatestPosts::filterEach(static fn (string $html): string => BlockTemplate::markScripts(self::render(Scripts::repair($html))));
    }

    /** Whether a post has a shortcode only in code where it must not run. The filter does not say which occurrence is meant. */
    private static function isOnlyInCode(string $name, string $content): bool
    {
        static $last, $answers, $escaped;
        if ($content !== $last) {
            [$last, $answers, $escaped] = [$content, [], Escape::permanently(OldCode::render($content), ['do_shortcode'], true)];
        }
        $tag = '~\[' . preg_quote($name, '~') . '(?![\w-])~';
        return $answers[$name] ??= preg_match($tag, $content) && !preg_match($tag, $escaped);
    }

    private static function render(string $html): string
    {
        return Literals::mayBeIn($html) ? Raw::removeMarkers(Escape::permanently(Pipeline::prepare($html), [...Pipeline::SECOND_PASS, 'do_shortcode'], true)) : $html;
    }
}
