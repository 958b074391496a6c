<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;

defined('ABSPATH') || exit;

/**
 * Code and raw stretches in the Latest Posts block. Newer versions of it format each post with no
 * filter around that, so code is masked as the post's own blocks are rendered, until the list is done.
 */
final class ListedPosts
{
    /** @var array<int, array{Mask, Hook[]}> A stack, because a listed post may hold a list. */
    private static array $open = [];

    public static function register(): void
    {
        Hook::add('render_block_data', [self::class, 'begin']);
        Hook::add('render_block_' . LatestPosts::BLOCK, [self::class, 'end'], PHP_INT_MIN);
        LatestPosts::filterEach(static fn (string $html): string => Raw::removeMarkers(Raw::flag($html)));
        BlockTemplate::protectBlock(LatestPosts::BLOCK);
    }

    /** @param array<string, mixed> $block */
    public static function begin(array $block): void
    {
        if (($block['blockName'] ?? '') === LatestPosts::BLOCK) {
            $mask = new Mask();
            self::$open[] = [$mask, [
                Hook::add('render_block', static fn (string $html): string => $mask->shelter($html, false), PHP_INT_MAX),
                Hook::add('get_the_excerpt', [Excerpts::class, 'flagFormatted'], PHP_INT_MAX),
            ]];
        }
    }

    public static function end(string $html): string
    {
        [$mask, $hooks] = array_pop(self::$open) ?? [new Mask(), []];
        foreach ($hooks as $hook) {
            $hook->remove();
        }
        return $mask->restore($html);
    }
}
