<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/**
 * A list of entries, one a row. A row with a fault is stored all the same, so that nothing typed is lost.
 * `src/admin/rows.ts` adds and removes rows. Without it, the last row is there to fill, and one that is emptied goes.
 */
abstract class Rows extends Field
{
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
        $rows = array_filter(array_map([$this, 'cellsOf'], $form[$this->name]), static fn (array $row): bool => implode('', $row) !== '');
        return array_values($this->accept($rows));
    }

    /** @return array<string, string> The label of each column, by its key. */
    abstract protected function columns(): array;

    /** @return array{add: string, new: string, removed: string} The button that adds a row, an empty row's name, and what is said when one goes. */
    abstract protected function wording(): array;

    /**
     * @param array<int, array<string, string>> $rows As they were typed. A row that was stored has its old index.
     * @return array<int, array<string, string>> As they are to be stored.
     */
    abstract protected function accept(array $rows): array;

    /**
     * @param array<string, mixed> $stored A row as it is stored.
     * @return array<string, string> What is wrong with it, by column.
     */
    abstract protected function faultsOf(array $stored): array;

    /** @param array<string, string> $row */
    protected function isRemovable(array $row): bool
    {
        return true;
    }

    /** @param array<string, string> $row */
    protected function input(array $row, string $column, string $attributes): string
    {
        // Unlike esc_attr, this shows a typed entity as it was typed.
        return sprintf('<input type="text" %s value="%s">', $attributes, esc_textarea($row[$column]));
    }

    protected function codeInput(string $attributes, string $value): string
    {
        $lines = min(max(substr_count($value, "\n") + 2, 4), 16);
        return sprintf('<textarea class="code" dir="ltr" spellcheck="false" rows="%d" %s>%s</textarea>', $lines, $attributes, esc_textarea($value));
    }

    /**
     * @param mixed $row
     * @return array<string, string>
     */
    protected function cellsOf($row): array
    {
        $cells = [];
        foreach (array_keys($this->columns()) as $column) {
            $cells[$column] = is_array($row) && is_string($row[$column] ?? null) ? trim(str_replace("\r\n", "\n", $row[$column])) : '';
        }
        return $cells;
    }

    /** @param array<string, string> $row */
    protected static function nameOf(array $row): string
    {
        $name = (string) current(array_filter($row, 'strlen'));
        return mb_strlen($name) > 60 ? mb_substr($name, 0, 60) . '…' : $name;
    }

    protected function control(): string
    {
        $rows = [...array_values(Settings::get($this->name)), []];
        // The hidden field tells a list whose rows were all removed from one that was not sent.
        return sprintf(
            '<fieldset class="verbatim-rows" aria-label="%1$s" aria-describedby="%2$s-help" data-removed="%3$s"><input type="hidden" name="%4$s" value="">%5$s'
                . '<button type="button" class="button verbatim-add" hidden>%6$s</button><p class="description verbatim-no-script">%7$s</p></fieldset>',
            esc_attr($this->label),
            esc_attr($this->id()),
            esc_attr($this->wording()['removed']),
            esc_attr($this->inputName() . '[sent]'),
            implode('', array_map([$this, 'row'], $rows, array_keys($rows))),
            esc_html($this->wording()['add']),
            esc_html__('Save to get another row. Empty a row to remove it.', 'verbatim-editor')
        );
    }

    /** @param mixed $stored */
    private function row($stored, int $index): string
    {
        $row = $this->cellsOf($stored);
        $isNew = implode('', $row) === '';
        $faults = $isNew ? [] : $this->faultsOf($stored);
        $cells = $messages = '';
        foreach ($this->columns() as $column => $label) {
            $attributes = sprintf('name="%s"', esc_attr($this->inputName() . "[$index][$column]"));
            if (isset($faults[$column])) {
                $id = esc_attr($this->id() . "-$index-$column-fault");
                $attributes .= " aria-invalid=\"true\" aria-describedby=\"$id\"";
                $messages .= self::faultLine($id, $faults[$column]);
            }
            $input = $this->input($row, $column, $attributes);
            $cells .= $input === '' ? '' : sprintf('<label><span>%s</span>%s</label>', esc_html($label), $input);
        }
        $remove = sprintf('<button type="button" class="button-link button-link-delete verbatim-remove" hidden>%s</button>', esc_html__('Remove', 'verbatim-editor'));
        return sprintf(
            '<div class="verbatim-row" role="group" aria-label="%s">%s</div>',
            esc_textarea($isNew ? $this->wording()['new'] : self::nameOf($row)),
            $cells . $messages . ($this->isRemovable($row) ? $remove : '')
        );
    }
}
