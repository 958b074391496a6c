<?php

declare(strict_types=1);

namespace VerbatimEditor\Guard;

use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;
use VerbatimEditor\Settings\Checkbox;

defined('ABSPATH') || exit;

/** Keeps a post that starts with `[no-richedit]` out of the Visual editor, and the marker from readers. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons_2' => 90];

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0, 2);
        Editors::register();

        // These run while the feature is off too: markers that posts already have stay unseen.
        Hook::add('the_content', [Marker::class, 'remove'], PHP_INT_MIN);
        Hook::add('get_the_excerpt', [Marker::class, 'remove'], PHP_INT_MIN);
        Hook::add('content_pagination', [self::class, 'hideMarkerInPages']);
        LatestPosts::filterEach([Marker::class, 'remove']);
        Hook::add('init', [self::class, 'addShortcodes'], 100);
    }

    public static function fields(): array
    {
        return [
            new Checkbox('guard', __('Lock', 'verbatim-editor'), __('Turn Visual off for posts that start with [no-richedit]', 'verbatim-editor')),
        ];
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config, string $editorId): array
    {
        // Other fields are not shown through `the_content`, so readers would see a marker there.
        return $config + ['guard_button' => Editors::editsPost($editorId)];
    }

    /** WordPress prints `[[name]]` as `[name]` only for a shortcode it knows. A mere mention stays as written. */
    public static function addShortcodes(): void
    {
        $names = array_filter(['no-richedit', 'no_richedit'], static fn (string $name): bool => !shortcode_exists($name));
        array_map(static fn (string $name) => add_shortcode($name, '__return_empty_string'), $names);
        Hook::add('pre_do_shortcode_tag', static function ($output, string $name, $attributes, array $match) use ($names): ?string {
            return in_array($name, $names, true) ? $match[0] : null;
        }, 10, 4);
    }

    /**
     * For themes that print `get_the_content()` without filtering it.
     *
     * @param mixed[] $pages
     * @return mixed[]
     */
    public static function hideMarkerInPages(array $pages): array
    {
        if (is_string($pages[0] ?? null)) {
            $pages[0] = Marker::remove($pages[0]);
        }
        return $pages;
    }
}
