<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** A list of entries, one a row. Empty rows follow them, and a row that is emptied goes. */
abstract class Rows extends Field
{
    protected const EMPTY_ROWS = 3;

    public function labelFor(): ?string
    {
        return null;
    }

    /** @return array<int, array<string, string>>|null */
    public function read(array $form): ?array
    {
        if (!is_array($form[$this->name])) {
            return null;
        }
        $rows = [];
        foreach ($form[$this->name] as $given) {
            $row = $this->cellsOf($given);
            $accepted = array_filter($row) ? $this->accept($row) : null;
            if ($accepted) {
                $rows[] = $accepted;
            }
        }
        return $rows;
    }

    /** @return array<string, string> The label of each column, by its key. */
    abstract protected function columns(): array;

    /**
     * @param array<string, string> $row
     * @return array<string, string>|null The row to store. Where it gives none, it has said why.
     */
    abstract protected function accept(array $row): ?array;

    protected function input(string $column, string $attributes, string $value): string
    {
        return sprintf('<input type="text" %s value="%s">', $attributes, esc_attr($value));
    }

    protected function control(): string
    {
        $html = '';
        foreach ([...array_values(Settings::get($this->name)), ...array_fill(0, static::EMPTY_ROWS, [])] as $index => $stored) {
            $html .= '<p>';
            foreach ($this->cellsOf($stored) as $column => $value) {
                $input = $this->input($column, sprintf('name="%s"', esc_attr($this->inputName() . "[$index][$column]")), $value);
                $html .= sprintf('<label>%s %s</label> ', esc_html($this->columns()[$column]), $input);
            }
            $html .= '</p>';
        }
        return sprintf('<fieldset aria-label="%s">%s</fieldset>', esc_attr($this->label), $html);
    }

    /**
     * @param mixed $row
     * @return array<string, string>
     */
    private function cellsOf($row): array
    {
        $cells = [];
        foreach (array_keys($this->columns()) as $column) {
            $cells[$column] = is_array($row) && is_string($row[$column] ?? null) ? trim($row[$column]) : '';
        }
        return $cells;
    }
}
