<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** The styles that an admin declares on the settings page. */
final class StyleRows extends Settings\Rows
{
    private const AROUND_WORDS = ['abbr', 'cite', 'em', 'kbd', 'mark', 'q', 'small', 'span', 'strong'];
    private const AROUND_PARAGRAPHS = ['aside', 'div', 'section'];

    /**
     * @param mixed $row
     * @return array<string, mixed> An entry of the config `styles`.
     */
    public static function entryOf($row): array
    {
        ['title' => $title, 'element' => $element, 'class' => $classes] = (array) $row + ['title' => '', 'element' => '', 'class' => ''];
        if (in_array($element, self::AROUND_PARAGRAPHS, true)) {
            return ['title' => $title, 'block' => $element, 'wrapper' => true, 'classes' => $classes];
        }
        return ['title' => $title, (in_array($element, self::AROUND_WORDS, true) ? 'inline' : 'selector') => $element, 'classes' => $classes];
    }

    protected function columns(): array
    {
        return ['title' => __('Name', 'verbatim-editor'), 'element' => __('Element', 'verbatim-editor'), 'class' => __('Class', 'verbatim-editor')];
    }

    protected function accept(array $row): ?array
    {
        $element = strtolower(trim($row['element'], '<>'));
        $classes = preg_split('/[\s.]+/', $row['class'], -1, PREG_SPLIT_NO_EMPTY) ?: [];
        $isElement = preg_match('/^[a-z][a-z\d]*+(?:, ?[a-z][a-z\d]*+)*+\z/', $element);
        if ($row['title'] !== '' && $isElement && $classes && !preg_grep('/["\'<>&]/', $classes)) {
            return ['title' => $row['title'], 'element' => $element, 'class' => implode(' ', $classes)];
        }
        /* translators: %s: what was entered for a style */
        $message = __('The style “%s” was not saved. It needs a name, an element such as p or ul, and a class. Your other changes were saved.', 'verbatim-editor');
        add_settings_error(Settings::OPTION, $this->name, esc_html(sprintf($message, implode(', ', array_filter($row)))));
        return null;
    }
}
