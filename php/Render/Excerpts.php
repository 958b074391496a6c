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
        // After old code is rendered, and before shortcodes run.
        Hook::add('the_content', static fn (string $html): string => doing_filter('get_the_excerpt') ? self::escapeBrackets($html) : $html);
        Hook::add('wp_trim_words', [self::class, 'trimWholeCharacters'], PHP_INT_MIN, 4);
    }

    public static function begin(string $excerpt): string
    {
        self::$awaitsPages = trim($excerpt) === '';
        if (!Literals::mayBeIn($excerpt) || !in_array(\WP_Block_Supports::$block_to_render['blockName'] ?? '', self::BLOCKS, true)) {
            return $excerpt;
        }
        return Raw::removeMarkers(Escape::permanently(self::escapeBrackets(Pipeline::prepare($excerpt)), Pipeline::SECOND_PASS, false));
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

    /**
     * Languages such as Japanese count an excerpt in characters, and WordPress would count and cut the letters of a
     * reference. So the text is trimmed again, with one character of a private plane for each reference.
     *
     * @param mixed $length
     * @param mixed $more
     */
    public static function trimWholeCharacters(string $trimmed, $length, $more, string $text): string
    {
        if (strpos(wp_get_word_count_type(), 'characters') !== 0 || !preg_match('~&#(?!038)(?:0\d\d|1[01]\d|12[0-7]);~', $text)) {
            return $trimmed;
        }
        $characters = [];
        foreach (range(0, 127) as $code) {
            $characters[sprintf(Escape::PERMANENT, $code)] = html_entity_decode('&#' . (0x10FF00 + $code) . ';', ENT_QUOTES, 'UTF-8');
        }
        return strtr(wp_trim_words(strtr($text, $characters), $length, $more), array_flip($characters));
    }

    private static function escapeBrackets(string $html): string
    {
        return Escape::permanently($html, ['strip_tags'], false);
    }
}
