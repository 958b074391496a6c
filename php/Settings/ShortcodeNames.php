<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Regions\Shortcodes;

defined('ABSPATH') || exit;

/** Names of shortcodes, stored without their brackets and joined by commas. */
final class ShortcodeNames extends Field
{
    public function read(array $form): ?string
    {
        $value = $form[$this->name];
        $names = is_string($value) ? preg_split('/[\s,[\]]+/', $value, -1, PREG_SPLIT_NO_EMPTY) : false;
        return $names === false || preg_grep('/^' . Shortcodes::NAME . '\z/', $names, PREG_GREP_INVERT) ? null : implode(',', $names);
    }

    public function expectation(): string
    {
        return __('Enter names of letters, digits, hyphens and underscores, separated by commas.', 'verbatim-editor');
    }

    protected function control(): string
    {
        return $this->textInput('regular-text ltr');
    }
}
