<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** Markdown's three kinds of code. The twin of src/core/regions/markdown.ts. */
final class Markdown
{
    private const FENCE_OPENER = '/[ \t]*+(?|(`{3,}+)[^`\r\n]*+|(~{3,}+)[^\r\n]*+)(?=[\r\n])/A';
    private const FENCE_CLOSER = '/\n[ \t]*+(`{3,}+|~{3,}+)[ \t]*+(?=[\r\n]|\z)/';
    private const INDENTED_LINE = '/(?: {4}| {0,3}\t)[ \t]*+[^\r\n]++/A';

    private const BLANK_LINE_NEXT = '/\r?\n[ \t]*+(?:[\r\n]|\z)/A';

    private Source $source;
    private bool $isMarkdown;
    private int $longestTildesLeft = PHP_INT_MAX;

    public function __construct(Source $source, bool $isMarkdown)
    {
        $this->isMarkdown = $isMarkdown;
        $this->source = $source;
    }

    public function fence(int $start): ?Region
    {
        $opener = $this->source->match(self::FENCE_OPENER, $start);
        $mark = $opener[1][0] ?? '';
        if (!$opener || ($mark[0] === '~' && strlen($mark) > $this->longestTildesLeft)) {
            return null;
        }
        $at = $contentStart = $start + strlen($opener[0][0]);
        if (!$this->isMarkdown && $mark[0] === '~' && trim($opener[0][0], " \t") === $mark && $this->source->match(self::BLANK_LINE_NEXT, $at)) {
            return null;
        }
        $longest = 0;
        while ($closer = $this->source->match(self::FENCE_CLOSER, $at)) {
            [[$line, $lineStart], [$closing]] = $closer;
            $at = $lineStart + strlen($line);
            if (strpos($closing, $mark) === 0) {
                return new Region('fence', '', $start, $contentStart, $lineStart + 1, $at);
            }
            $longest = $closing[0] === '~' ? max($longest, strlen($closing)) : $longest;
        }
        if ($mark[0] === '`') {
            $end = max($contentStart, $this->source->trimmedEnd(strlen($this->source->text)));
            return new Region('fence', '', $start, $contentStart, $end, $end);
        }
        // A lone row of tildes is more often an ornament than a fence that runs to the end.
        $this->longestTildesLeft = $longest;
        return null;
    }

    public function indented(int $start, callable $meansCode): ?Region
    {
        $line = $this->source->match(self::INDENTED_LINE, $start);
        if (!$line || !$meansCode($start)) {
            return null;
        }
        $text = $this->source->text;
        for ($end = $from = $start;; $from = max($end, $this->source->previous("\n", $end + strspn($text, " \t\r\n", $end)) + 1)) {
            $chunkEnd = $this->endOfIndentedLines($from);
            if ($chunkEnd === $from || (!$this->isMarkdown && Prose::is(substr($text, $from, $chunkEnd - $from)))) {
                return $end > $start ? new Region('indented', '', $start, $start, $end, $end) : null;
            }
            $end = $chunkEnd;
        }
    }

    private function endOfIndentedLines(int $start): int
    {
        $text = $this->source->text;
        for ($end = $at = $start; $at <= strlen($text) && ($line = $this->source->match(self::INDENTED_LINE, $at));) {
            $end = $at + strlen($line[0][0]);
            $at = $end + (substr($text, $end, 2) === "\r\n" ? 2 : 1);
        }
        return $end;
    }

    public function backticks(int $start, int $length): ?Region
    {
        $contentStart = $start + $length;
        $closer = $length <= 3 ? $this->source->next("/(?<!`)`{{$length}}(?!`)/", $contentStart) : null;
        if (!$closer || ($this->source->next('/\n/', $start)[0] ?? PHP_INT_MAX) < $closer[0]) {
            return null;
        }
        // After a word, it is an apostrophe. Between two stray marks, the first tag ends an element or a line.
        $followsWord = $start > 0 && preg_match('/[\w\\\\`]/', $this->source->text[$start - 1]);
        $stray = '~^(?!<[^<>]*+>\z)[^<]*+<' . ($this->isMarkdown ? '/' : '(?:/|br[ />])') . '~i';
        if ($followsWord || preg_match($stray, substr($this->source->text, $contentStart, $closer[0] - $contentStart))) {
            return null;
        }
        return new Region('backticks', '', $start, $contentStart, ...$closer);
    }
}
