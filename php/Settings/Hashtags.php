<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** Hashtags, stored without their `#` and joined by commas. */
final class Hashtags extends TextField
{
    protected const CLASSES = 'regular-text';

    public function expectation(): string
    {
        return __('Enter words of letters, digits and underscores, separated by commas.', 'verbatim-editor');
    }

    protected function split(string $text): array
    {
        return preg_split('/[\s,#]+/u', $text, -1, PREG_SPLIT_NO_EMPTY) ?: [];
    }

    protected function readItem(string $item): ?string
    {
        // Persian and the Indic scripts need the two joiners inside words.
        return preg_match('/^[\p{L}\p{M}\p{N}_\x{200C}\x{200D}]+\z/u', $item) ? $item : null;
    }
}
