<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** A literal stretch of a text, in bytes. `start` and `end` include its delimiters. */
final class Region
{
    /** One of the kinds that src/core/regions/region.ts describes. */
    public string $kind;

    /** The element, shortcode or marker name in lower case; empty for Markdown. */
    public string $name;

    public int $start;
    public int $contentStart;
    public int $contentEnd;
    public int $end;

    public function __construct(string $kind, string $name, int $start, int $contentStart, int $contentEnd, int $end)
    {
        $this->kind = $kind;
        $this->name = $name;
        $this->start = $start;
        $this->contentStart = $contentStart;
        $this->contentEnd = $contentEnd;
        $this->end = $end;
    }

    public function openerIn(string $source): string
    {
        return substr($source, $this->start, $this->contentStart - $this->start);
    }

    public function contentIn(string $source): string
    {
        return (string) substr($source, $this->contentStart, $this->contentEnd - $this->contentStart);
    }

    public function textIn(string $source): string
    {
        return substr($source, $this->start, $this->end - $this->start);
    }
}
