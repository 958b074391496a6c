<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;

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
            $isListed = !$parent && (\WP_Block_Supports::$block_to_render['blockName'] ?? '') === LatestPosts::BLOCK;
            return $isListed ? $block + [self::TOP_LEVEL => true] : $block;
        }, PHP_INT_MAX, 3);
        Hook::add('render_block', static fn (string $html, array $block): string =>
            isset($block[self::TOP_LEVEL]) ? Scripts::mark(self::render($html), Pipeline::SECOND_PASS) : $html, PHP_INT_MAX, 2);
        LatestPosts::filterEach(static fn (string $html): string => BlockTemplate::markScripts(self::render(Scripts::repair($html))));
    }

    private static function render(string $html): string
    {
        return Literals::mayBeIn($html) ? Raw::removeMarkers(Escape::permanently(Pipeline::prepare($html), Pipeline::SECOND_PASS, true)) : $html;
    }
}
