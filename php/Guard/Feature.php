<?php

declare(strict_types=1);

namespace VerbatimEditor\Guard;

/** Keeps a post that starts with `[no-richedit]` out of the Visual editor, and the marker from readers. */
final class Feature
{
    public static function register(): void
    {
        add_filter('verbatim_editor_config', [self::class, 'addConfig'], 0, 2);
        Editors::register();

        // These run while the feature is off too: markers that posts already have stay unseen.
        add_filter('the_content', [self::class, 'hideMarker'], PHP_INT_MIN);
        add_filter('get_the_excerpt', [self::class, 'hideMarker'], PHP_INT_MIN);
        add_filter('content_pagination', [self::class, 'hideMarkerInPages']);
        add_filter('render_block_core/latest-posts', [self::class, 'hideMarkersInLatestPosts']);
    }

    /**
     * @param mixed $config
     * @return array<string, mixed>
     */
    public static function addConfig($config, string $editorId): array
    {
        // Other fields are not shown through `the_content`, so readers would see a marker there.
        return (array) $config + ['guard_button' => Editors::editsPost($editorId)];
    }

    /**
     * @param mixed $content
     * @return mixed
     */
    public static function hideMarker($content)
    {
        return is_string($content) ? Marker::remove($content) : $content;
    }

    /**
     * For themes that print `get_the_content()` without filtering it.
     *
     * @param mixed $pages
     * @return mixed
     */
    public static function hideMarkerInPages($pages)
    {
        if (is_array($pages) && isset($pages[0])) {
            $pages[0] = self::hideMarker($pages[0]);
        }
        return $pages;
    }

    /**
     * This block prints whole posts past every content filter.
     *
     * @param mixed $html
     * @return mixed
     */
    public static function hideMarkersInLatestPosts($html)
    {
        $postStart = '<div class="wp-block-latest-posts__post-full-content">';
        return is_string($html) ? implode($postStart, array_map([Marker::class, 'remove'], explode($postStart, $html))) : $html;
    }
}
