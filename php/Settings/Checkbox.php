<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

class Checkbox extends Field
{
    private string $statement;

    public function __construct(string $name, string $label, string $statement, string $help = '')
    {
        parent::__construct($name, $label, $help);
        $this->statement = $statement;
    }

    public function labelFor(): ?string
    {
        return null;
    }

    public function read(array $form): ?bool
    {
        return filter_var($form[$this->name], FILTER_VALIDATE_BOOLEAN, FILTER_NULL_ON_FAILURE);
    }

    protected function control(): string
    {
        // A form leaves out an empty checkbox, and a setting that is left out keeps its value.
        return sprintf(
            '<input type="hidden" name="%s" value="0"><label><input type="checkbox" %s value="1"%s> %s</label>',
            esc_attr($this->inputName()),
            $this->attributes(),
            checked(Settings::get($this->name), true, false),
            esc_html($this->statement)
        );
    }
}
