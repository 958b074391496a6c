<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** The templates that an admin writes on the settings page. Every author gets them, so all pass kses. */
final class TemplateRows extends Settings\Rows
{
    protected const EMPTY_ROWS = 1;

    protected function columns(): array
    {
        return ['title' => __('Name', 'verbatim-editor'), 'description' => __('Description', 'verbatim-editor'), 'content' => __('HTML', 'verbatim-editor')];
    }

    protected function input(string $column, string $attributes, string $value): string
    {
        return $column === 'content'
            ? sprintf('<textarea class="large-text code" rows="5" cols="80" %s>%s</textarea>', $attributes, esc_textarea($value))
            : parent::input($column, $attributes, $value);
    }

    /** One that lacks a part is stored all the same, so that nothing typed is lost. */
    protected function accept(array $row): ?array
    {
        $written = str_replace("\r\n", "\n", $row['content']);
        $row['content'] = wp_kses_post($written);
        $name = $row['title'] ?: $row['description'] ?: wp_html_excerpt($written, 30);
        if ($row['title'] === '' || $row['content'] === '') {
            /* translators: %s: the name of a template */
            $this->warn(__('The template “%s” is not offered until it has both a name and HTML.', 'verbatim-editor'), $name);
        } elseif (preg_replace('/[\s"\';]|&amp/', '', $row['content']) !== preg_replace('/[\s"\';]|&amp/', '', $written)) {
            /* translators: %s: the name of a template */
            $this->warn(__('The template “%s” was saved without the HTML that posts may not have. Check it below.', 'verbatim-editor'), $name);
        }
        return $row;
    }

    private function warn(string $message, string $name): void
    {
        add_settings_error(Settings::OPTION, $this->name, esc_html(sprintf($message, $name)), 'warning');
    }
}
