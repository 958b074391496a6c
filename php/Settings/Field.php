<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** One row of the settings page: how it is shown and what it accepts. */
abstract class Field
{
    /** All that a control may be made of. */
    private const ELEMENTS = ['button', 'div', 'fieldset', 'input', 'label', 'option', 'p', 'select', 'span', 'textarea'];
    private const ATTRIBUTES = [
        'aria-describedby', 'aria-invalid', 'aria-label', 'autocomplete', 'checked', 'class', 'data-removed', 'dir', 'hidden',
        'id', 'name', 'pattern', 'readonly', 'role', 'rows', 'selected', 'spellcheck', 'title', 'type', 'value',
    ];

    public string $name;
    public string $label;
    protected string $help;

    public function __construct(string $name, string $label, string $help = '')
    {
        $this->name = $name;
        $this->label = $label;
        $this->help = $help;
    }

    /** The id of the control that the row's heading labels, if the control has no label of its own. */
    public function labelFor(): ?string
    {
        return $this->id();
    }

    public function render(): void
    {
        $attributes = array_fill_keys(self::ATTRIBUTES, true);
        echo wp_kses($this->control(), array_fill_keys(self::ELEMENTS, $attributes));
        if ($this->help !== '') {
            printf('<p class="description" id="%s-help">%s</p>', esc_attr($this->id()), esc_html($this->help));
        }
    }

    /**
     * @param array<string, mixed> $form The submitted settings, which include this one.
     * @return bool|string|array|null The value to store, or null if the submitted one is bad.
     */
    abstract public function read(array $form);

    /**
     * @param array<string, mixed> $form The submitted settings.
     * @return array<string, mixed> This field's keys of the option. A bad or missing value leaves the old one.
     */
    public function validate(array $form): array
    {
        $isSubmitted = isset($form[$this->name]);
        $value = $isSubmitted ? $this->read($form) : null;
        if ($isSubmitted && $value === null) {
            /* translators: 1: the name of a setting, 2: a sentence on what it accepts */
            $this->report(sprintf(__('“%1$s” was not changed. %2$s', 'verbatim-editor'), $this->label, $this->expectation()));
        }
        return [$this->name => $value ?? Settings::get($this->name)];
    }

    /** What to tell the admin about a bad value. */
    public function expectation(): string
    {
        return __('Choose one of the values on offer.', 'verbatim-editor');
    }

    /** Tells the admin something after saving, and only once: WordPress validates the first save twice. */
    public function report(string $message, string $type = 'error'): void
    {
        // Unlike esc_html, this shows a typed entity as it was typed.
        $html = esc_textarea($message);
        if (!in_array($html, array_column(get_settings_errors(Settings::OPTION), 'message'), true)) {
            add_settings_error(Settings::OPTION, $this->name, $html, $type);
        }
    }

    abstract protected function control(): string;

    /** @param string[] $items */
    protected static function quote(array $items): string
    {
        /* translators: %s: a text that the admin typed */
        return implode(', ', array_map(static fn (string $item): string => sprintf(__('“%s”', 'verbatim-editor'), $item), $items));
    }

    /** @param string[] $items */
    protected static function notUsed(array $items): string
    {
        /* translators: %s: one or more texts that the admin typed, each in quotation marks */
        return sprintf(__('Not used: %s.', 'verbatim-editor'), self::quote($items));
    }

    protected static function faultLine(string $id, string $message): string
    {
        return sprintf('<p class="verbatim-fault" id="%s">%s</p>', esc_attr($id), esc_textarea($message));
    }

    protected function id(): string
    {
        return "verbatim-editor-$this->name";
    }

    protected function inputName(string $suffix = ''): string
    {
        return Settings::OPTION . "[$this->name$suffix]";
    }

    /** @param string $faultId The id of the line that says what is wrong with the value, if something is. */
    protected function attributes(string $faultId = ''): string
    {
        $descriptions = trim($faultId . ($this->help === '' ? '' : " {$this->id()}-help"));
        return sprintf('id="%s" name="%s"', esc_attr($this->id()), esc_attr($this->inputName()))
            . ($descriptions === '' ? '' : sprintf(' aria-describedby="%s"', esc_attr($descriptions)))
            . ($faultId === '' ? '' : ' aria-invalid="true"');
    }
}
