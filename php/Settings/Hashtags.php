<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** Hashtags, stored without their `#` and joined by commas. */
final class Hashtags extends Field
{
    public function read(array $form): ?string
    {
        $value = $form[$this->name];
        $tags = is_string($value) ? preg_split('/[\s,#]+/u', $value, -1, PREG_SPLIT_NO_EMPTY) : false;
        // Persian and the Indic scripts need the two joiners inside words.
        return $tags === false || preg_grep('/[^\p{L}\p{M}\p{N}_\x{200C}\x{200D}]/u', $tags) ? null : implode(',', $tags);
    }

    public function expectation(): string
    {
        return __('Enter words of letters, digits and underscores, separated by commas.', 'verbatim-editor');
    }

    protected function control(): string
    {
        return $this->textInput('regular-text');
    }
}
