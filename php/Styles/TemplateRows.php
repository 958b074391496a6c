<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** The templates that an admin writes on the settings page. Every author gets them, so all pass kses. */
final class TemplateRows extends Settings\Rows
{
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

    protected function faultsOf(array $row): array
    {
        return array_filter([
            'title' => $row['title'] === '' ? __('It needs a name.', 'verbatim-editor') : '',
            'content' => $row['content'] === '' ? __('It needs HTML.', 'verbatim-editor') : '',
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
        $row = array_replace($written, ['content' => wp_kses_post($written['content'])]);
        if ($this->faultsOf($row)) {
            /* translators: %s: the name of a template */
            $this->report(sprintf(__('The template “%s” is not offered until it has both a name and HTML.', 'verbatim-editor'), self::nameOf($written)), 'warning');
        } elseif (preg_replace('/[\s"\';]|&amp/', '', $row['content']) !== preg_replace('/[\s"\';]|&amp/', '', $written['content'])) {
            /* translators: %s: the name of a template */
            $this->report(sprintf(__('The template “%s” was saved without the HTML that posts may not have. Check it below.', 'verbatim-editor'), self::nameOf($written)), 'warning');
        }
        return $row;
    }
}
