<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\Hook;
use VerbatimEditor\Plugin;

defined('ABSPATH') || exit;

/** The CSS of the settings page's styles. Like Additional CSS it is in the head of every page, after the theme's. */
final class Sheet
{
    private const HANDLE = 'verbatim-editor-styles';

    public static function register(): void
    {
        Hook::add('wp_enqueue_scripts', [self::class, 'enqueue'], 100);
        Hook::add('block_editor_settings_all', [self::class, 'addToCanvas']);
    }

    public static function css(): string
    {
        return implode('', array_map(static fn (Style $style): string => $style->rules(), Style::all()));
    }

    public static function enqueue(): void
    {
        $css = self::css();
        if ($css !== '' && wp_register_style(self::HANDLE, false, [], Plugin::VERSION)) {
            wp_add_inline_style(self::HANDLE, $css);
            wp_enqueue_style(self::HANDLE);
        }
    }

    /**
     * @param array<string, mixed> $settings
     * @return array<string, mixed>
     */
    public static function addToCanvas(array $settings): array
    {
        $css = self::css();
        if ($css !== '') {
            // Without a type it would count as the theme's, and turn the editor's default styles off.
            $settings['styles'][] = ['css' => $css, '__unstableType' => 'user', 'isGlobalStyles' => false];
        }
        return $settings;
    }
}
