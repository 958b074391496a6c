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
        'id', 'name', 'readonly', 'role', 'rows', 'selected', 'spellcheck', 'type', 'value',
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

    /** What to tell the admin about a bad value. */
    public function expectation(): string
    {
        return __('Choose one of the values on offer.', 'verbatim-editor');
    }

    /** Tells the admin something after saving, and only once: WordPress validates the first save twice. */
    public function report(string $message, string $type = 'error'): void
    {
        $html = esc_html($message);
        if (!in_array($html, array_column(get_settings_errors(Settings::OPTION), 'message'), true)) {
            add_settings_error(Settings::OPTION, $this->name, $html, $type);
        }
    }

    abstract protected function control(): string;

    protected function textInput(string $classes): string
    {
        return sprintf('<input type="text" class="%s" %s value="%s">', esc_attr($classes), $this->attributes(), esc_attr(Settings::get($this->name)));
    }

    protected function id(): string
    {
        return "verbatim-editor-$this->name";
    }

    protected function inputName(string $suffix = ''): string
    {
        return Settings::OPTION . "[$this->name$suffix]";
    }

    protected function attributes(): string
    {
        $attributes = sprintf('id="%s" name="%s"', esc_attr($this->id()), esc_attr($this->inputName()));
        return $this->help === '' ? $attributes : sprintf('%s aria-describedby="%s-help"', $attributes, esc_attr($this->id()));
    }
}
