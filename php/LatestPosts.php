<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/** The Latest Posts block, which prints whole posts and excerpts past every content filter. */
final class LatestPosts
{
    public const BLOCK = 'core/latest-posts';

    private const TITLE_LINK = '<a class="wp-block-latest-posts__post-title" href="';
    private const TEXT_START = '~<div class="wp-block-latest-posts__post-(?:full-content|excerpt)">~';

    /** @param callable(string, string): string $filter Gets a listed post from the start of its text on, and its address. */
    public static function filterEach(callable $filter): void
    {
        Hook::add('render_block_' . self::BLOCK, static function (string $html) use ($filter): string {
            $items = explode(self::TITLE_LINK, $html);
            foreach ($items as $index => $item) {
                if (preg_match(self::TEXT_START, $item, $tag, PREG_OFFSET_CAPTURE)) {
                    $start = $tag[0][1] + strlen($tag[0][0]);
                    $url = html_entity_decode((string) strstr($item, '"', true));
                    $items[$index] = substr($item, 0, $start) . $filter(substr($item, $start), $url);
                }
            }
            return implode(self::TITLE_LINK, $items);
        });
    }
}
