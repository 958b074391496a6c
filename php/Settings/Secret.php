<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/**
 * A token. It is never printed, so an empty field keeps it and a checkbox removes it. A mistyped one
 * cannot be shown again either, so the browser holds the form back while the admin can still correct it.
 */
final class Secret extends Field
{
    private const REMOVE = '_remove';

    /** The characters of a Bearer token (RFC 6750), since it goes into a request header. Browsers read this pattern too. */
    private const TOKEN = '[\w.~+\/\-]{1,512}=*';

    public function read(array $form): ?string
    {
        $value = $form[$this->name];
        if (!is_string($value)) {
            return null;
        }
        $value = trim($value);
        if ($value === '') {
            return empty($form[$this->name . self::REMOVE]) ? Settings::get($this->name) : '';
        }
        return preg_match('/^' . self::TOKEN . '\z/', $value) ? $value : null;
    }

    public function expectation(): string
    {
        return __('Paste the token alone, with no spaces or quotes.', 'verbatim-editor');
    }

    protected function control(): string
    {
        $input = sprintf(
            '<input type="password" class="regular-text ltr" autocomplete="new-password" pattern="%s" title="%s" %s>',
            esc_attr('\s*(' . self::TOKEN . ')?\s*'),
            esc_attr($this->expectation()),
            $this->attributes()
        );
        if (Settings::get($this->name) === '') {
            return $input;
        }
        return sprintf(
            '%s<p>%s</p><p><label><input type="checkbox" name="%s" value="1"> %s</label></p>',
            $input,
            esc_html__('A token is saved. Leave the field empty to keep it.', 'verbatim-editor'),
            esc_attr($this->inputName(self::REMOVE)),
            esc_html__('Remove the saved token', 'verbatim-editor')
        );
    }
}
