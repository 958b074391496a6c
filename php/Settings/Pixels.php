<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** A length, stored as its digits, or empty. */
final class Pixels extends TextField
{
    protected const CLASSES = 'small-text';

    public function expectation(): string
    {
        return __('Enter a whole number from 10 to 99999, or nothing.', 'verbatim-editor');
    }

    protected function readItem(string $item): ?string
    {
        return preg_match('/^([1-9]\d{1,4})\s*(?:px)?\z/', $item, $match) ? $match[1] : null;
    }
}
