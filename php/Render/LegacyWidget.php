<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

/** Text widgets from before WordPress 4.8 skip `widget_text_content` and call wpautop themselves. */
final class LegacyWidget
{
    private const ADDS_PARAGRAPHS = 'verbatim_editor_autop';

    public static function register(): void
    {
        add_filter('widget_display_callback', [self::class, 'takeOverParagraphs'], PHP_INT_MAX, 2);
        add_filter('widget_text', [self::class, 'format'], PHP_INT_MAX, 2);
    }

    /**
     * @param mixed $instance
     * @param mixed $widget
     * @return mixed
     */
    public static function takeOverParagraphs($instance, $widget = null)
    {
        $addsParagraphs = $widget instanceof \WP_Widget_Text && self::isLegacy($instance) && !empty($instance['filter']);
        if ($addsParagraphs && is_string($instance['text'] ?? null) && Stretches::in(Raw::flag($instance['text']))) {
            return ['filter' => false, self::ADDS_PARAGRAPHS => true] + $instance;
        }
        return $instance;
    }

    /**
     * @param mixed $text
     * @param mixed $instance
     * @return mixed
     */
    public static function format($text, $instance = null)
    {
        if (!is_string($text) || !self::isLegacy($instance)) {
            return $text;
        }
        $text = Raw::flag($text);
        if (isset($instance[self::ADDS_PARAGRAPHS])) {
            $text = Window::around($text, 'wpautop', 'shortcode_unautop');
        }
        return Raw::removeFlags(Raw::removeMarkers($text));
    }

    /** @param mixed $instance */
    private static function isLegacy($instance): bool
    {
        return is_array($instance) && (empty($instance['filter']) || (empty($instance['visual']) && $instance['filter'] !== 'content'));
    }
}
