<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;

defined('ABSPATH') || exit;

/** Protects the code in the Latest Posts block, which prints whole posts past every content filter. */
final class ListedPosts
{
    public static function register(): void
    {
        // Newer versions of the list render each post's blocks, and then format the result with no filter in between.
        Hook::add('render_block', static function (string $html): string {
            $isListed = (\WP_Block_Supports::$block_to_render['blockName'] ?? '') === LatestPosts::BLOCK;
            return $isListed ? Scripts::mark(self::render($html), Pipeline::SECOND_PASS) : $html;
        }, PHP_INT_MAX);
        LatestPosts::filterEach(static fn (string $html): string => BlockTemplate::markScripts(self::render(Scripts::repair($html))));
    }

    private static function render(string $html): string
    {
        return Literals::mayBeIn($html) ? Raw::removeMarkers(Escape::permanently(Pipeline::prepare($html), Pipeline::SECOND_PASS, true)) : $html;
    }
}
