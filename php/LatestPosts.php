<?php

declare(strict_types=1);

namespace VerbatimEditor;

use VerbatimEditor\Render\Tokens;

defined('ABSPATH') || exit;

/** The Latest Posts block, which prints whole posts and excerpts past every content filter. */
final class LatestPosts
{
    public const BLOCK = 'core/latest-posts';

    private const TITLE_LINK = '<a class="wp-block-latest-posts__post-title" href="';
    private const TEXT_START = '<div class="wp-block-latest-posts__post-(?:full-content|excerpt)">';

    /** Whether the list's own code is running, and not that of a block inside a listed post. */
    public static function isRendering(): bool
    {
        return (\WP_Block_Supports::$block_to_render['blockName'] ?? '') === self::BLOCK;
    }

    /** @param callable(string, string): string $filter Gets a listed post from the start of its text on, and its address. */
    public static function filterEach(callable $filter): void
    {
        Hook::add('render_block_' . self::BLOCK, static function (string $html) use ($filter): string {
            [$result, $copied, $url, $isInText] = ['', 0, '', false];
            // Only real tags count, so that the filter never gets a text that starts inside a comment.
            foreach (Tokens::find($html, self::TITLE_LINK . '|' . self::TEXT_START) as $start => $tag) {
                $isTitle = strpos($tag, self::TITLE_LINK) === 0;
                if ($isTitle || !$isInText) {
                    $part = substr($html, $copied, $start - $copied);
                    $result .= ($isInText ? $filter($part, $url) : $part) . $tag;
                    [$copied, $isInText] = [$start + strlen($tag), !$isTitle];
                    $url = $isTitle ? html_entity_decode((string) strstr(substr($tag, strlen(self::TITLE_LINK)), '"', true)) : $url;
                }
            }
            $rest = (string) substr($html, $copied);
            return $result . ($isInText ? $filter($rest, $url) : $rest);
        });
    }
}
