<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Regions\Shortcodes;

defined('ABSPATH') || exit;

/** Names of shortcodes, stored without their brackets and joined by commas. */
final class ShortcodeNames extends TextField
{
    public function expectation(): string
    {
        return __('Enter names of letters, digits, hyphens and underscores, separated by commas.', 'verbatim-editor');
    }

    protected function split(string $text): array
    {
        return preg_split('/[\s,[\]]+/u', $text, -1, PREG_SPLIT_NO_EMPTY) ?: [];
    }

    protected function readItem(string $item): ?string
    {
        return preg_match('/^' . Shortcodes::NAME . '\z/', $item) ? $item : null;
    }
}
