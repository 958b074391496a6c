<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** A length, stored as its digits, or empty. */
final class Pixels extends Field
{
    public function read(array $form): ?string
    {
        $value = $form[$this->name];
        return is_scalar($value) && preg_match('/^\s*([1-9]\d{1,4}|)\s*(?:px)?\z/', (string) $value, $match) ? $match[1] : null;
    }

    public function expectation(): string
    {
        return __('Enter a whole number from 10 up, or nothing.', 'verbatim-editor');
    }

    protected function control(): string
    {
        return $this->textInput('small-text');
    }
}
