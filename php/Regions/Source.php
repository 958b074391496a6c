<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** A text and the searches in it. Patterns match bytes, so invalid UTF-8 is no obstacle. */
final class Source
{
    /** What `\s` means in JavaScript, spelled in UTF-8. */
    public const SPACE = '(?:[\t-\r ]|\xC2\xA0|\xE1\x9A\x80|\xE2\x80[\x80-\x8A\xA8\xA9\xAF]|\xE2\x81\x9F|\xE3\x80\x80|\xEF\xBB\xBF)';

    public string $text;

    /** @var array<string, array{int, array{int, int}|null}> Where each search last began, and what it found. */
    private array $searches = [];

    public function __construct(string $text)
    {
        $this->text = $text;
    }

    /**
     * The first match at or after a position: a text and an offset for each group.
     *
     * @return array<int|string, array{string, int}>|null
     * @throws ScanError
     */
    public function match(string $pattern, int $from): ?array
    {
        $count = preg_match($pattern, $this->text, $match, PREG_OFFSET_CAPTURE, $from);
        if ($count === false) {
            throw new ScanError();
        }
        return $count ? $match : null;
    }

    /**
     * The start and end of the next match. Repeated searches cost one pass over the text in all.
     *
     * @return array{int, int}|null
     * @throws ScanError
     */
    public function next(string $pattern, int $from): ?array
    {
        [$searchedFrom, $found] = $this->searches[$pattern] ?? [PHP_INT_MAX, null];
        if ($from < $searchedFrom || ($found && $found[0] < $from)) {
            $match = $this->match($pattern, $from)[0] ?? null;
            $found = $match ? [$match[1], $match[1] + strlen($match[0])] : null;
            $this->searches[$pattern] = [$from, $found];
        }
        return $found;
    }

    /** The position of the last `$needle` that starts before `$end`, or -1. */
    public function previous(string $needle, int $end): int
    {
        $found = $end > 0 ? strrpos($this->text, $needle, $end - strlen($this->text) - 1) : false;
        return $found === false ? -1 : $found;
    }

    /** Where the text before a position ends, white space of any script left aside. */
    public function trimmedEnd(int $end): int
    {
        while (preg_match('/' . self::SPACE . '\z/', substr($this->text, max(0, $end - 3), min(3, $end)), $space)) {
            $end -= strlen($space[0]);
        }
        return $end;
    }
}
