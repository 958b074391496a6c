<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;
use VerbatimEditor\Regions\Region;

defined('ABSPATH') || exit;

/**
 * An automatic excerpt is formatted, stripped of its tags, and formatted again, when nothing shows
 * any more where its code was. Its prose needs no second pass, so all of it is kept from one.
 */
final class Excerpts
{
    private const BLOCK_TEXT = '~<p class="wp-block-post-excerpt__excerpt">\K[^<]++~';

    /** The latest excerpt, if it has code and is formatted already. */
    private static string $formatted = '';
    private static bool $isInBlock = false;

    public static function register(): void
    {
        Hook::add('get_the_excerpt', [self::class, 'begin'], 9);
        Hook::add('wp_trim_words', [self::class, 'noteTrimmed'], PHP_INT_MAX, 4);
        foreach (['the_excerpt', 'the_excerpt_embed'] as $hook) {
            Hook::add($hook, [self::class, 'flagFormatted'], 8);
        }
        Hook::add('render_block_data', [self::class, 'noteBlock']);
        Hook::add('render_block_core/post-excerpt', [self::class, 'protectBlock'], PHP_INT_MAX);
    }

    /**
     * @param mixed $excerpt The author's own, or empty.
     * @return mixed
     */
    public static function begin($excerpt)
    {
        self::$formatted = '';
        if (!self::$isInBlock || !is_string($excerpt) || !self::hasCode($flagged = Raw::flag($excerpt))) {
            return $excerpt;
        }
        // The Excerpt block strips the tags of an author's excerpt too, before anything has formatted it.
        return self::$formatted = Raw::removeFlags(Raw::removeMarkers(Window::around($flagged, 'wptexturize', 'convert_smilies')));
    }

    /**
     * @param mixed $wordCount
     * @param mixed $more
     */
    public static function noteTrimmed(string $text, $wordCount, $more, string $html): void
    {
        if (doing_filter('get_the_excerpt') && self::hasCode($html)) {
            $moreStart = is_string($more) && $more !== '' ? strrpos($text, $more) : false;
            self::$formatted = $moreStart === false ? $text : substr($text, 0, $moreStart);
        }
    }

    public static function flagFormatted(string $excerpt): string
    {
        if (self::$formatted === '' || strpos($excerpt, self::$formatted) !== 0) {
            return $excerpt;
        }
        return Raw::flagText(self::$formatted) . substr($excerpt, strlen(self::$formatted));
    }

    /** @param array<string, mixed> $block */
    public static function noteBlock(array $block): void
    {
        self::$isInBlock = ($block['blockName'] ?? '') === 'core/post-excerpt';
    }

    public static function protectBlock(string $html): string
    {
        self::$isInBlock = false;
        if (self::$formatted === '') {
            return $html;
        }
        $flagged = preg_replace_callback(self::BLOCK_TEXT, static fn (array $text): string => Raw::flagText($text[0]), $html, 1);
        return BlockTemplate::protect($flagged ?? $html);
    }

    private static function hasCode(string $html): bool
    {
        return (bool) array_filter(Stretches::in($html), static fn (Region $region): bool => $region->kind !== 'embedded');
    }
}
