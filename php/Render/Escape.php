<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\OldCode\Owners;
use VerbatimEditor\Regions\Elements;
use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\Shortcodes;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/**
 * Keeps formatters out of literal text by writing the characters that they act on as character references.
 * A browser reads the same text, wherever another plugin copies or caches it.
 *
 * Code stays escaped. Raw stretches and SVG get a temporary spelling, which `Paragraphs::undo()` reverses,
 * because the shortcodes in them must get their content as it was written.
 */
final class Escape
{
    /** WordPress's own spelling. `do_shortcode` decodes `&#91;`, but not `&#091;`. */
    public const PERMANENT = '&#%03d;';

    /** An author's own references are not mistaken for these, because kses drops a leading zero. */
    public const TEMPORARY = '&#x%03x;';

    /** The formatters that leave an element alone by themselves, provided that they recognise its tags. */
    private const SKIPPED_BY = [
        'pre' => ['wptexturize', 'convert_smilies', 'wpautop'],
        'code' => ['wptexturize', 'convert_smilies'],
        'kbd' => ['wptexturize'],
        'tt' => ['wptexturize'],
    ];

    /** Most code is this plain, and needs no closer look for those three formatters. */
    private const PLAIN = 'code(?: [^<>]*+)?>[^<\r\n]*+</code>|kbd>[a-zA-Z +]*+</kbd>|pre(?: [^<>]*+)?>(?:[^<]*+|<code(?: [^<>]*+)?>[^<]*+</code>)</pre>';

    /** WordPress reads a tag from any `<` to the next `>`, and so overlooks a tag that follows a lone `<`. */
    private const LONE_BRACKET = '~<[^<>]*+<~';

    private string $html;
    private bool $isFinal;
    private bool $trustsTags;
    private bool $runsShortcodes;

    /** @var array<string, ?string> The formatters that may change this text, each with its trigger. */
    private array $triggers = [];

    /** @var array<string, string> Patterns, by the spelling and the formatters that they serve. */
    private array $patterns = [];

    /** @param string[] $formatters */
    private function __construct(string $html, array $formatters, bool $isFinal, bool $trustsTags)
    {
        foreach ($formatters as $name) {
            $trigger = Formatters::trigger($name);
            if ($name === 'wpautop' || ($trigger && preg_match("~$trigger~", $html))) {
                $this->triggers[$name] = $trigger;
            }
        }
        $this->runsShortcodes = in_array('do_shortcode', $formatters, true);
        [$this->html, $this->isFinal, $this->trustsTags] = [$html, $isFinal, $trustsTags];
    }

    /**
     * For formatters that are followed by `Paragraphs::undo()`.
     *
     * @param string[] $formatters
     */
    public static function before(string $html, array $formatters): string
    {
        return (new self($html, $formatters, false, true))->apply();
    }

    /**
     * For formatters that no code of ours follows.
     *
     * @param string[] $formatters
     * @param bool     $keepsTags  False for an excerpt, which is formatted after its tags are stripped.
     */
    public static function permanently(string $html, array $formatters, bool $keepsTags): string
    {
        return (new self($html, $formatters, true, $keepsTags))->apply();
    }

    /** Whether WordPress takes what stands at a position for the rest of a tag that a lone `<` has opened. */
    public static function followsLoneBracket(string $html, int $position): bool
    {
        $last = static fn (string $bracket): int => $position ? (int) strrpos($html, $bracket, $position - strlen($html) - 1) : 0;
        return $position && $html[$last('<')] === '<' && $last('<') >= $last('>');
    }

    private function apply(): string
    {
        if (!$this->triggers) {
            return $this->html;
        }
        $skipsPlain = $this->trustsTags && !array_diff(array_keys($this->triggers), self::SKIPPED_BY['pre']) && !preg_match(self::LONE_BRACKET, $this->html);
        // A shortcode in a raw stretch is not code, so an excerpt drops it like any other.
        $regions = $this->isForExcerpt() ? Elements::in($this->html) : Literals::in($this->html, $skipsPlain ? self::PLAIN : '');
        return Rewrite::regions($this->html, $regions, fn (string $text, Region $region): string => $this->escape($text, $region));
    }

    private function escape(string $text, Region $region): string
    {
        // The plugin that owns a shortcode escapes the content itself, and would show our references.
        if ($text[0] === '[' && Owners::showShortcode($region->name)) {
            Owners::keepQuotesIn($region->name);
            return $text;
        }
        $triggers = $this->isRecognised($text, $region) ? array_diff_key($this->triggers, array_flip(self::SKIPPED_BY[$region->name])) : $this->triggers;
        // A code shortcode that is shown as it stands needs wpautop's line breaks.
        $hidesLines = array_key_exists('wpautop', $triggers) && ($region->kind !== 'shortcode' || in_array($region->name, Shortcodes::TEX, true));
        $isBlock = $hidesLines && Paragraphs::isBlock($this->html, $region);
        $spelling = !$this->isFinal && ($isBlock || $region->kind === 'raw' || $region->name === 'svg') ? self::TEMPORARY : self::PERMANENT;
        $triggers = array_filter($triggers);
        if ($triggers) {
            $toReferences = static fn (array $match): string => vsprintf(str_repeat($spelling, strlen($match[0])), unpack('C*', $match[0]));
            $text = Tokens::replace($text, $this->patterns[$spelling . implode(' ', array_keys($triggers))] ??= $this->patternFor($triggers, $spelling), $toReferences);
        }
        return $hidesLines ? Paragraphs::prevent($text, $region, $spelling, $isBlock, $this->isFinal) : $text;
    }

    private function isForExcerpt(): bool
    {
        return isset($this->triggers['strip_shortcodes']) || isset($this->triggers['strip_tags']);
    }

    /** WordPress knows an element only in lower case, and does not count nested ones. */
    private function isRecognised(string $text, Region $region): bool
    {
        return $this->trustsTags && $text[0] === '<' && isset(self::SKIPPED_BY[$region->name])
            && preg_match("~^<$region->name[ >](?:[^<]++|<(?!(?i)/?$region->name))*+</$region->name>\\z~", $text)
            && !self::followsLoneBracket($this->html, $region->start);
    }

    /** @param array<string, string> $triggers */
    private function patternFor(array $triggers, string $spelling): string
    {
        // A shortcode that will run on the escaped text needs the quotes around its attributes.
        $skipsShortcodes = ($spelling === self::PERMANENT || $this->runsShortcodes) && Settings::get('shortcodes_in_code') && !$this->isForExcerpt();
        return '(?:&#?\w++;' . ($skipsShortcodes ? '|' . Formatters::shortcodeTag() : '') . ')(*SKIP)(*FAIL)|' . implode('|', $triggers);
    }
}
