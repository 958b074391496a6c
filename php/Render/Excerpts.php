<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;
use VerbatimEditor\OldCode\OldCode;

defined('ABSPATH') || exit;

/** Protects the code in excerpts, where WordPress acts on it outside the content filters. */
final class Excerpts
{
    /** These print an author's own excerpt without the filter `the_excerpt`. */
    private const BLOCKS = ['core/post-excerpt', LatestPosts::BLOCK];

    /** Whether WordPress is about to read a post's pages for an automatic excerpt. */
    private static bool $awaitsPages = false;

    public static function register(): void
    {
        Hook::add('get_the_excerpt', [self::class, 'begin'], 9);
        Hook::add('content_pagination', [self::class, 'escapeShortcodes'], PHP_INT_MAX);
    }

    public static function begin(string $excerpt): string
    {
        self::$awaitsPages = trim($excerpt) === '';
        if (!Literals::mayBeIn($excerpt) || !in_array(\WP_Block_Supports::$block_to_render['blockName'] ?? '', self::BLOCKS, true)) {
            return $excerpt;
        }
        return Raw::removeMarkers(Escape::permanently(Pipeline::prepare($excerpt), Pipeline::SECOND_PASS, false));
    }

    /**
     * An automatic excerpt strips shortcodes before any filter runs, and would take `[caption]` out of `$row[caption]`.
     *
     * @param mixed[] $pages
     * @return mixed[]
     */
    public static function escapeShortcodes(array $pages): array
    {
        [$isForExcerpt, self::$awaitsPages] = [self::$awaitsPages && doing_filter('get_the_excerpt'), false];
        $trigger = $isForExcerpt ? '~' . Formatters::trigger('strip_shortcodes') . '~' : null;
        $escape = static fn (string $page): string =>
            preg_match($trigger, $page) ? Escape::permanently(OldCode::render($page, $trigger), ['strip_shortcodes'], false) : $page;
        return $isForExcerpt ? array_map($escape, $pages) : $pages;
    }
}
