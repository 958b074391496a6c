<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/**
 * Finds the literal stretches of a post. The twin of src/core/regions/scan.ts, which explains the
 * rules; fixtures/regions.json holds the two to the same answers.
 */
final class Scanner
{
    private const CONTAINERS = 'address|article|aside|blockquote|center|details|dialog|div|dl|fieldset|figure|footer|form|'
        . 'header|hgroup|main|menu|nav|ol|search|section|table|ul';

    private const INDENTED_LINE_NEXT = '(?=[ \t\r]*+\n[ \t\r\n]*+(?<=[ \t]))';

    /** Other tags matter only before an indented line, so elsewhere PCRE steps over them by itself. */
    private const TAG = '(?|/?(' . self::CONTAINERS . ')' . Markup::NAME_END . Markup::REST
        . '|' . Elements::NO_PLAIN_SPAN . '(' . Elements::NAMES . ')' . Markup::NAME_END . Markup::REST
        . '|/?(' . Markup::NAME . ')' . Markup::REST . '(*SKIP)' . self::INDENTED_LINE_NEXT . ')';

    /** Group 1 is the name of a tag, group 2 that of a shortcode. */
    private const CANDIDATE = '%<(?:[!?]|' . self::TAG . ')|`++|' . Tex::OPENER
        . '|(?<!\[)\[(?:/?raw\]|(' . Shortcodes::NAME . ')(?=(?:' . Source::SPACE . '[^[\]]*+)?(?<!/)\]))|\n(?=[ \t]|```|~~~)%i';

    private const RAW_CLOSERS = ['[raw]' => '[/raw]', '<!--raw-->' => '<!--/raw-->', '<!--start_raw-->' => '<!--end_raw-->'];
    private const LONGEST_RAW_MARKER = 20;

    private Source $source;
    private Syntax $syntax;
    private Elements $elements;
    private Markdown $markdown;

    /** The closing tags of shortcodes, and the opening tags that start a line. */
    private ?NameIndex $closers = null;
    private ?NameIndex $lineOpeners = null;

    /** @var Region[] */
    private array $regions = [];
    private int $containerDepth = 0;
    private int $lastStartTagEnd = -1;

    /** @var array<string, array{int, int}> Raw markers that wait for their closer, by that closer. */
    private array $openRaw = [];

    private function __construct(string $text, Syntax $syntax)
    {
        $this->source = new Source($text);
        $this->syntax = $syntax;
        $this->elements = new Elements($this->source);
        $this->markdown = new Markdown($this->source, $syntax->markdown);
    }

    /**
     * @return Region[] In order and never overlapping.
     * @throws ScanError
     */
    public static function regions(string $text, ?Syntax $syntax = null): array
    {
        $scanner = new self($text, $syntax ?? Syntax::ofSite());
        $at = $scanner->keep($scanner->readLine(strncmp($text, "\u{FEFF}", 3) ? 0 : 3)) ?? 0;
        while ($match = $scanner->source->match(self::CANDIDATE, $at)) {
            $at = $scanner->read($match);
        }
        return $scanner->regions;
    }

    /**
     * @param array<int, array{string, int}> $match
     * @return int Where the scan goes on.
     */
    private function read(array $match): int
    {
        [$text, $start] = $match[0];
        $end = $start + strlen($text);
        if ($text[0] === '`') {
            $region = $this->markdown->backticks($start, strlen($text));
        } elseif ($text[0] === '[') {
            $region = isset($match[2]) ? $this->readShortcode(strtolower($match[2][0]), $start) : $this->closeRaw($start, $end);
        } elseif ($text[0] === '$') {
            $region = Tex::read($this->source, $start, $text);
        } elseif ($text[0] === '\\') {
            $region = Tex::read($this->source, $start, $text . $this->source->text[$end]);
        } elseif ($text === "\n") {
            $region = $this->readLine($end);
        } elseif (isset($match[1])) {
            $region = $text[-1] === '>' ? $this->readTag(strtolower($match[1][0]), $text, $start) : null;
        } else {
            $end = Markup::commentEnd($this->source, $start) ?? $end;
            $region = $this->closeRaw($start, $end);
        }
        return $region ? $this->keep($region) : $end;
    }

    private function keep(?Region $region): ?int
    {
        if (!$region) {
            return null;
        }
        $region->end = Markup::endOfCutTag($this->source, $region) ?? $region->end;
        return ($this->regions[] = $region)->end;
    }

    private function readTag(string $name, string $tag, int $start): ?Region
    {
        $isStartTag = $tag[1] !== '/';
        if (strpos('|' . self::CONTAINERS . '|', "|$name|") !== false) {
            $this->containerDepth = max(0, $this->containerDepth + ($isStartTag ? 1 : -1));
        }
        if (!$isStartTag) {
            return null;
        }
        $this->lastStartTagEnd = $start + strlen($tag);
        return $this->elements->read($name, $tag, $start);
    }

    /** Markers are paired as the scan meets them, so that one mentioned inside code is none. */
    private function closeRaw(int $start, int $end): ?Region
    {
        if ($end - $start > self::LONGEST_RAW_MARKER) {
            return null;
        }
        $marker = strtolower((string) preg_replace('/' . Source::SPACE . '/', '', substr($this->source->text, $start, $end - $start)));
        if (isset(self::RAW_CLOSERS[$marker])) {
            $this->openRaw[self::RAW_CLOSERS[$marker]] ??= [$start, $end];
        }
        $opener = $this->openRaw[$marker] ?? null;
        if (!$opener) {
            return null;
        }
        $this->openRaw = [];
        while ($this->regions && end($this->regions)->end > $opener[0]) {
            array_pop($this->regions);
        }
        return new Region('raw', 'raw', $opener[0], $opener[1], $start, $end);
    }

    private function readShortcode(string $name, int $start): ?Region
    {
        if (!Shortcodes::holdCode($name, $this->syntax)) {
            return null;
        }
        $contentStart = strpos($this->source->text, ']', $start) + 1;
        $closer = ($this->closers ??= new NameIndex($this->source, '~\[/(' . Shortcodes::NAME . ')\]~'))->next($name, $contentStart);
        $isInLine = $closer !== null && $start > 0 && $this->source->text[$start - 1] !== "\n";
        $again = $isInLine ? ($this->lineOpeners ??= new NameIndex($this->source, '~\n\[(' . Shortcodes::NAME . ')[ \]]~'))->next($name, $contentStart) : null;
        return $closer !== null && ($again ?? $closer) >= $closer ? new Region('shortcode', $name, $start, $contentStart, $closer, $closer + strlen("[/$name]")) : null;
    }

    private function readLine(int $start): ?Region
    {
        return $this->markdown->indented($start, fn (int $line): bool => $this->indentsCode($line)) ?? $this->markdown->fence($start);
    }

    /** Indentation means code only after a blank line, and not where it lays out HTML or shortcodes. */
    private function indentsCode(int $lineStart): bool
    {
        $text = $this->source->text;
        $textEnd = $lineStart;
        while ($textEnd > 0 && strpos(" \t\r\n", $text[$textEnd - 1]) !== false) {
            $textEnd--;
        }
        $followsBlankLine = $textEnd === 0 || (strpos($text, "\n", $textEnd) ?: -1) < $lineStart - 1;
        if (!$followsBlankLine || $this->containerDepth > 0 || $this->openRaw || $this->lastStartTagEnd === $textEnd) {
            return false;
        }
        $previousStart = $this->source->previous("\n", $textEnd) + 1;
        $previousLine = new Source(substr($text, $previousStart, $textEnd - $previousStart));
        $length = $previousLine->trimmedEnd($textEnd - $previousStart);
        $last = $length ? $previousLine->text[$length - 1] : '';
        if ($last === ']') {
            return !$previousLine->match('/' . Source::SPACE . '*+\[/A', 0);
        }
        return !(($last === '' || $last === '>') && preg_match('~^[ \t]*+<[a-z!/]~i', substr($text, $lineStart, 200)));
    }
}
