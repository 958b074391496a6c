<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\CallStack;
use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;
use VerbatimEditor\OldCode\OldCode;

defined('ABSPATH') || exit;

/**
 * Code and raw stretches in the Latest Posts block. Newer versions of it format each post with no
 * filter around that, so code is masked as the post's own blocks are rendered, until the list is done.
 */
final class ListedPosts
{
    /** One for all lists, since a listed post may hold a list, which may end in an exception. */
    private static ?Mask $mask = null;

    public static function register(): void
    {
        Hook::add('render_block_data', [self::class, 'begin']);
        Hook::add('render_block_' . LatestPosts::BLOCK, static fn (string $html): string => self::$mask ? self::$mask->restore($html) : $html, PHP_INT_MIN);
        LatestPosts::filterEach(static fn (string $html): string => Raw::removeMarkers(Raw::flag(OldCode::render($html, true))));
        BlockTemplate::protectBlock(LatestPosts::BLOCK);
    }

    /** @param array<string, mixed> $block */
    public static function begin(array $block): void
    {
        if (!self::$mask && ($block['blockName'] ?? '') === LatestPosts::BLOCK) {
            self::$mask = new Mask();
            Hook::add('render_block', static fn (string $html): string =>
                Stretches::mayBeIn($html) && self::isListing() ? self::$mask->shelter(OldCode::render($html, true), false) : $html, PHP_INT_MAX);
            Hook::add('get_the_excerpt', static fn (string $text): string => self::isListing() ? Excerpts::flagFormatted($text) : $text, PHP_INT_MAX);
        }
    }

    /** The Gutenberg plugin puts a prefix before the name. */
    private static function isListing(): bool
    {
        return CallStack::hasFunction('/render_block_core_latest_posts$/');
    }
}
