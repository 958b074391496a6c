<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\EditorSave;
use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/** Undoes what a textarea, a form and WordPress's tidying do to a post that an editor saves. */
final class StoredBytes
{
    public static function register(): void
    {
        Hook::add('the_editor_content', [self::class, 'keepLeadingLineFeed'], PHP_INT_MAX);
        Hook::add('wp_insert_post_data', [self::class, 'restore'], 1, 3);
    }

    /** A textarea drops its first line feed. */
    public static function keepLeadingLineFeed(string $content): string
    {
        return strspn($content, "\r\n", 0, 1) ? "\n$content" : $content;
    }

    /**
     * @param array<string, mixed> $data       The post after kses and the other filters, slashed.
     * @param array<string, mixed> $sanitized
     * @param array<string, mixed> $unfiltered The post as it was given, slashed.
     * @return array<string, mixed>
     */
    public static function restore(array $data, array $sanitized, array $unfiltered): array
    {
        $save = EditorSave::behind($data, $sanitized);
        [$given, $filtered] = wp_unslash([$unfiltered['post_content'] ?? null, $data['post_content'] ?? null]);
        if ($save && $given === $save->fields['content'] && is_string($given) && is_string($filtered)) {
            // The block editor sends line ends as they are, but its code editor knows only line feeds.
            $model = $save->isFromBlockEditor && strpos($given, "\r") !== false ? $given : $save->stored;
            $data['post_content'] = wp_slash(Lines::restore($save->stored, $given, $filtered, current_user_can('unfiltered_html'), $model));
        }
        return $data;
    }
}
