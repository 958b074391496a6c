<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

final class Select extends Field
{
    /** @var array<string, string> */
    private array $choices;

    /** @param array<string, string> $choices Labels by value. */
    public function __construct(string $name, string $label, array $choices, string $help = '')
    {
        parent::__construct($name, $label, $help);
        $this->choices = $choices;
    }

    public function read(array $form): ?string
    {
        $value = $form[$this->name];
        return is_string($value) && isset($this->choices[$value]) ? $value : null;
    }

    protected function control(): string
    {
        $options = '';
        foreach ($this->choices as $value => $label) {
            $selected = selected(Settings::get($this->name), $value, false);
            $options .= sprintf('<option value="%s"%s>%s</option>', esc_attr($value), $selected, esc_html($label));
        }
        return "<select {$this->attributes()}>$options</select>";
    }
}
