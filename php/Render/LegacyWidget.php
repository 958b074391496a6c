<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;
use VerbatimEditor\OldCode\OldCode;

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
        if ($addsParagraphs && is_string($instance['text'] ?? null) && Stretches::in(Raw::flag(OldCode::render($instance['text'], true)))) {
            return ['filter' => false, self::ADDS_PARAGRAPHS => true] + $instance;
        }
        return $instance;
    }

    /** @param array<string, mixed> $instance */
    public static function format(string $text, array $instance): string
    {
        if (!self::isLegacy($instance)) {
            return $text;
        }
        $text = Raw::flag(OldCode::render($text, true));
        if (isset($instance[self::ADDS_PARAGRAPHS])) {
            $text = LineBreaks::add(Window::around($text, 'wpautop', 'shortcode_unautop'));
        }
        return Raw::removeFlags(Raw::removeMarkers($text));
    }

    /** @param array<string, mixed> $instance */
    private static function isLegacy(array $instance): bool
    {
        return empty($instance['filter']) || (empty($instance['visual']) && $instance['filter'] !== 'content');
    }
}
