<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/**
 * A line of text that holds one item or a list. The setting gets the good items, and keeps its old
 * value if all are bad. A text with a bad item is stored beside it as a draft, which only the form shows.
 */
abstract class TextField extends Field
{
    protected const CLASSES = 'regular-text ltr';

    private const DRAFT = '_draft';

    public function read(array $form): ?string
    {
        $text = $form[$this->name];
        if ((!is_string($text) && !is_int($text)) || !preg_match('//u', (string) $text)) {
            return null;
        }
        [$good, $bad] = $this->sortItems((string) $text);
        return $bad && !$good ? Settings::get($this->name) : implode(',', $good);
    }

    public function validate(array $form): array
    {
        $settings = parent::validate($form);
        $key = $this->name . self::DRAFT;
        $isSubmitted = isset($form[$this->name]) && $this->read($form) !== null;
        // The form has a draft when WordPress validates the first save again.
        $text = $isSubmitted ? $form[$key] ?? $form[$this->name] : $this->draft();
        $text = is_scalar($text) ? (string) $text : '';
        $fault = $this->faultOf($text, $settings[$this->name]);
        if ($fault === '') {
            return $settings;
        }
        if ($isSubmitted) {
            /* translators: 1: the name of a setting, 2: sentences on what is wrong with it */
            $this->report(sprintf(__('Check “%1$s” below. %2$s', 'verbatim-editor'), $this->label, $fault));
        }
        return $settings + [$key => $text];
    }

    /** @return string[] The items of a text, as they were typed. */
    protected function split(string $text): array
    {
        return trim($text) === '' ? [] : [trim($text)];
    }

    /** An item as it is stored, or null if it is bad. */
    abstract protected function readItem(string $item): ?string;

    protected function control(): string
    {
        $value = Settings::get($this->name);
        $fault = $this->faultOf($this->draft(), $value);
        $faultId = $fault === '' ? '' : $this->id() . '-fault';
        // Unlike esc_attr, esc_textarea shows a typed entity as it was typed.
        return sprintf('<input type="text" class="%s" %s value="%s">', static::CLASSES, $this->attributes($faultId), esc_textarea($fault === '' ? $value : $this->draft()))
            . ($fault === '' ? '' : self::faultLine($faultId, $fault));
    }

    private function draft(): string
    {
        $stored = get_option(Settings::OPTION);
        $draft = is_array($stored) ? $stored[$this->name . self::DRAFT] ?? '' : '';
        return is_string($draft) ? $draft : '';
    }

    /** @return array{0: string[], 1: string[]} The good items as they are stored, and the bad ones as they were typed. */
    private function sortItems(string $text): array
    {
        $good = $bad = [];
        foreach ($this->split($text) as $item) {
            $stored = $this->readItem($item);
            if ($stored === null) {
                $bad[] = $item;
            } else {
                $good[] = $stored;
            }
        }
        return [$good, $bad];
    }

    /** Names the bad items of a text, if it has any, and the value that is in use instead. */
    private function faultOf(string $text, string $value): string
    {
        [, $bad] = $this->sortItems($text);
        if (!$bad) {
            return '';
        }
        /* translators: %s: the value of a setting, in quotation marks */
        $inUse = $value === '' ? '' : ' ' . sprintf(__('In use: %s.', 'verbatim-editor'), self::quote([$value]));
        return self::notUsed($bad) . "$inUse {$this->expectation()}";
    }
}
