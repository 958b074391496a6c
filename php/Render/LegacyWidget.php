<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/** Text widgets from before WordPress 4.8 skip `widget_text_content` and call wpautop themselves. */
final class LegacyWidget
{
    private const ADDS_PARAGRAPHS = 'verbatim_editor_autop';

    public static function register(): void
    {
        Hook::add('widget_display_callback', [self::class, 'takeOverParagraphs'], PHP_INT_MAX, 2);
        Hook::add('widget_text', [self::class, 'format'], PHP_INT_MAX, 2);
    }

    /**
     * @param array<string, mixed> $instance
     * @return array<string, mixed>
     */
    public static function takeOverParagraphs(array $instance, \WP_Widget $widget): array
    {
        $addsParagraphs = $widget instanceof \WP_Widget_Text && self::isLegacy($instance) && !empty($instance['filter']);
        if ($addsParagraphs && is_string($instance['text'] ?? null) && Literals::mayBeIn($instance['text'])) {
            return ['filter' => false, self::ADDS_PARAGRAPHS => true] + $instance;
        }
        return $instance;
    }

    /** @param array<string, mixed> $instance */
    public static function format(string $text, array $instance): string
    {
        $formatters = isset($instance[self::ADDS_PARAGRAPHS]) ? ['wpautop', 'shortcode_unautop'] : [];
        return self::isLegacy($instance) ? Pipeline::format(Pipeline::prepare($text), $formatters) : $text;
    }

    /** @param array<string, mixed> $instance */
    private static function isLegacy(array $instance): bool
    {
        return empty($instance['filter']) || (empty($instance['visual']) && $instance['filter'] !== 'content');
    }
}
