<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/** What the gate stopped and where, in words for the user. */
final class Finding
{
    private const QUOTE_LENGTH = 200;
    private const CONTEXT_WORDS = 4;

    public string $text;

    private function __construct(string $text)
    {
        $this->text = $text;
    }

    public static function of(Active $active, string $text): self
    {
        return self::at($text, $active->start, $active->attribute === '' ? $active->markup : "$active->attribute=\"$active->value\"");
    }

    /** For what is not yet a tag in the text, so that only its word can be looked for. */
    public static function ofWord(string $name, string $text): self
    {
        $start = (int) stripos($text, $name);
        return self::at($text, $start, substr($text, $start, strcspn($text, "\r\n", $start)));
    }

    public static function failure(string $reason): self
    {
        /* translators: %s: an error message */
        return new self(sprintf(__('Checking failed (%s). The post was saved as it was, then your changed lines as text. Combine them in the source.', 'verbatim-editor'), $reason));
    }

    private static function at(string $text, int $start, string $quote): self
    {
        $line = substr_count($text, "\n", 0, $start) + 1;
        $quote = wp_check_invalid_utf8(mb_substr($quote, 0, self::QUOTE_LENGTH, 'UTF-8'), true);
        $lead = wp_strip_all_tags(wp_check_invalid_utf8(substr($text, max(0, $start - 2000), min($start, 2000)), true), true);
        $words = mb_substr(implode(' ', array_slice(explode(' ', html_entity_decode($lead, ENT_QUOTES | ENT_HTML5, 'UTF-8')), -self::CONTEXT_WORDS)), -40, null, 'UTF-8');
        return new self($words === ''
            /* translators: 1: a line number, 2: a piece of HTML */
            ? sprintf(__('Line %1$d: %2$s', 'verbatim-editor'), $line, $quote)
            /* translators: 1: a line number, 2: a few words of the post, 3: a piece of HTML */
            : sprintf(__('Line %1$d, after “%2$s”: %3$s', 'verbatim-editor'), $line, $words, $quote));
    }
}
