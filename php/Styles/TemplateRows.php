<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** The templates that an admin writes on the settings page. Every author gets them, so all pass kses. */
final class TemplateRows extends Settings\Rows
{
    /** Holds the HTML as it was typed, where `content` is less than that. */
    public const DRAFT = 'content_draft';

    protected function columns(): array
    {
        return ['title' => __('Name', 'verbatim-editor'), 'description' => __('Description', 'verbatim-editor'), 'content' => __('HTML', 'verbatim-editor')];
    }

    protected function wording(): array
    {
        return ['add' => __('Add a template', 'verbatim-editor'), 'new' => __('New template', 'verbatim-editor'), 'removed' => __('Template removed.', 'verbatim-editor')];
    }

    protected function input(array $row, string $column, string $attributes): string
    {
        return $column === 'content' ? $this->codeInput($attributes, $row[$column]) : parent::input($row, $column, $attributes);
    }

    protected function cellsOf($row): array
    {
        return parent::cellsOf(is_array($row) && isset($row[self::DRAFT]) ? ['content' => $row[self::DRAFT]] + $row : $row);
    }

    protected function faultsOf(array $stored): array
    {
        $row = $this->cellsOf($stored);
        return array_filter([
            'title' => $row['title'] === '' ? __('It needs a name.', 'verbatim-editor') : '',
            'content' => $row['content'] === '' ? __('It needs HTML.', 'verbatim-editor') : self::lossIn($row['content']),
        ]);
    }

    protected function accept(array $rows): array
    {
        return array_map([$this, 'filter'], $rows);
    }

    /**
     * @param array<string, string> $written
     * @return array<string, string>
     */
    private function filter(array $written): array
    {
        $row = array_replace($written, ['content' => trim(wp_kses_post($written['content']))]);
        $loss = self::lossIn($written['content']);
        if ($written['title'] === '' || $written['content'] === '') {
            /* translators: %s: the name of a template */
            $this->report(sprintf(__('The template “%s” is not offered until it has both a name and HTML.', 'verbatim-editor'), self::nameOf($written)), 'warning');
        } elseif ($loss !== '') {
            /* translators: 1: the name of a template, 2: a sentence on what is left out of it */
            $this->report(sprintf(__('Check the template “%1$s” below. %2$s', 'verbatim-editor'), self::nameOf($written), $loss), 'warning');
        }
        return $loss === '' ? $row : $row + [self::DRAFT => $written['content']];
    }

    /** Says what kses takes out of a template, if that is more than spelling. */
    private static function lossIn(string $html): string
    {
        $kept = wp_kses_post($html);
        if (preg_replace('/[\s"\';]|&amp/', '', $kept) === preg_replace('/[\s"\';]|&amp/', '', $html)) {
            return '';
        }
        $names = array_diff(self::namesIn($html), self::namesIn($kept));
        $message = trim($kept) === ''
            /* translators: %s: a list of HTML tags and attributes */
            ? __('It is not offered, as it has only HTML that not every user may post: %s.', 'verbatim-editor')
            /* translators: %s: a list of HTML tags and attributes */
            : __('Authors get it without the HTML that not every user may post: %s.', 'verbatim-editor');
        return sprintf($message, implode(', ', $names) ?: __('a part of a style, an address or the text', 'verbatim-editor'));
    }

    /** @return string[] Its tags, and the attributes of those that kses knows. */
    private static function namesIn(string $html): array
    {
        $names = [];
        $allowed = wp_kses_allowed_html('post');
        for ($tags = new \WP_HTML_Tag_Processor($html); $tags->next_tag();) {
            $name = strtolower((string) $tags->get_tag());
            array_push($names, "<$name>", ...(isset($allowed[$name]) ? (array) $tags->get_attribute_names_with_prefix('') : []));
        }
        return array_unique($names);
    }
}
