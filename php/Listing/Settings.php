<?php

declare(strict_types=1);

namespace VerbatimEditor\Listing;

use VerbatimEditor\Regions\Markup;

defined('ABSPATH') || exit;

/** What an opening tag says about its code. The twin of src/core/listing/settings.ts, which explains the rules. */
final class Settings
{
    public const IN_CLASS = '/(?<![\w-])([\w-]++) *+: *+(?|\[([\d, -]*+)\]|\'([^\']*+)\'|"([^"]*+)"|([^ ;]*+)) *+;?/';
    public const LANGUAGE_CLASS = '/(?<![^ ])lang(?:uage)?-([^ ]*+)/';

    private const LANGUAGE = ['brush', 'data-enlighter-language', 'language', 'lang'];
    private const COUNTS_AS_SHOWN = ['first-line', 'firstline', 'data-enlighter-lineoffset', 'offset'];
    private const FIRST_LINE = ['data-linenumber', ...self::COUNTS_AS_SHOWN, 'line', 'start-line', 'first_line', 'linenums'];
    private const MARKED_LINES = ['data-line', 'mark', 'data-enlighter-highlight', 'highlight'];
    private const TITLE = ['data-title', 'data-enlighter-title', 'title', 'tab', 'src'];

    private const CURLED_QUOTE = '/“|”|″|&(?:quot|#822[01]|#8243);/';

    /** @var array<string, string> By name, as they were written. */
    public array $values;

    public function __construct(string $tag)
    {
        $this->values = Markup::attributes($tag);
        $classes = $this->get('class');
        preg_match_all(self::IN_CLASS, $classes, $found);
        foreach ($found[1] as $index => $name) {
            if ($this->get(strtolower($name)) === '') {
                $this->values[strtolower($name)] = $found[2][$index];
            }
        }
        if (preg_match(self::LANGUAGE_CLASS, $classes, $class) && $class[1] !== '') {
            $this->values['language'] = $class[1];
        }
    }

    /** For what follows a shortcode's or a fence's name. */
    public static function inWords(string $words): self
    {
        return new self('<_ ' . (preg_match('/=\s*+["\']/', $words) ? $words : preg_replace(self::CURLED_QUOTE, '"', $words)) . '>');
    }

    public function has(string $name): bool
    {
        return isset($this->values[$name]);
    }

    /** The first of some settings that has a value. */
    public function get(string ...$names): string
    {
        foreach ($names as $name) {
            $value = trim($this->values[$name] ?? '', ' ');
            if ($value !== '') {
                return $value;
            }
        }
        return '';
    }

    public function isOn(string $name): bool
    {
        return in_array(strtolower($this->get($name)), ['true', 'on', '1'], true);
    }

    public function areForCode(): bool
    {
        $language = $this->get(...self::LANGUAGE);
        return ($language !== '' && !Languages::isSpoken($language)) || $this->has('firstline') || preg_match('/\d/', $this->get(...self::MARKED_LINES));
    }

    public function language(): string
    {
        return Languages::named($this->get(...self::LANGUAGE));
    }

    public function firstLine(): string
    {
        $first = $this->get(...self::FIRST_LINE);
        return preg_match('/^\d{1,9}\z/', $first) ? $first : '';
    }

    public function markedLines(): string
    {
        $first = $this->get('data-line') === '' ? $this->get(...self::COUNTS_AS_SHOWN) : '';
        $offset = preg_match('/^[1-9]\d{0,8}\z/', $first) ? (int) $first - 1 : 0;
        preg_match_all('/(\d{1,9})(?: *+- *+(\d{1,9}))?/', $this->get(...self::MARKED_LINES), $ranges);
        $lines = [];
        foreach ($ranges[1] as $index => $low) {
            [$from, $to] = [max(1, (int) $low - $offset), (int) ($ranges[2][$index] === '' ? $low : $ranges[2][$index]) - $offset];
            if ($from <= $to) {
                $lines[] = $from < $to ? "$from-$to" : $from;
            }
        }
        return implode(',', $lines);
    }

    public function title(): string
    {
        return html_entity_decode($this->get(...self::TITLE), ENT_QUOTES | ENT_HTML5, 'UTF-8');
    }
}
