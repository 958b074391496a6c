<?php

declare(strict_types=1);

namespace VerbatimEditor\Listing;

defined('ABSPATH') || exit;

/** A stretch of code with its details. src/core/listing/index.ts describes the fields. */
final class Listing
{
    public string $notation;
    public bool $isInline = false;
    public string $language;
    public string $firstLine;
    public string $markedLines;
    public string $title;
    public string $html;
    public bool $isRaw;

    /** The shortcode's name in lower case, if it is one. */
    public string $shortcode = '';

    public function __construct(string $notation, Settings $settings, string $html, bool $isRaw)
    {
        $this->notation = $notation;
        $this->language = $settings->language();
        $this->firstLine = $settings->firstLine();
        $this->markedLines = $settings->markedLines();
        $this->title = $settings->title();
        $this->html = $html;
        $this->isRaw = $isRaw;
    }
}
