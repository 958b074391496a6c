<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** The elements whose content is literal. The twin of src/core/regions/elements.ts. */
final class Elements
{
    private const KINDS = [
        'pre' => 'pre',
        'code' => 'code',
        'tt' => 'code',
        'kbd' => 'code',
        'samp' => 'code',
        'span' => 'code',
        'svg' => 'embedded',
        'math' => 'embedded',
    ];

    /** These end at their first end tag, whatever stands before it. */
    private const RAW_TEXT = 'script|style|textarea|title|xmp|noembed|noframes|iframe';

    /** A highlighter's block may hold `echo "<pre>"`, which opens nothing. */
    private const MAY_BE_RAW = '/^<pre [^>]*(?:\blang[=:]|\bbrush ?:)/i';

    public const NAMES = 'pre|code|tt|kbd|samp|span|svg|math|' . self::RAW_TEXT;

    /** Most spans plainly lack the classes `tt` and `crayon-inline`, and pasted text has hundreds. */
    public const NO_PLAIN_SPAN = '(?!span(?: [\w-]++="(?:[^"ty]++|t(?!t)|y(?!on-inline))*+")*+>)';

    /** What follows `<` in a comment or a start tag of ours. PCRE steps over all other tags by itself. */
    private const CANDIDATE = '(?i:[!?]|' . self::NO_PLAIN_SPAN . '(' . self::NAMES . ')' . Markup::NAME_END . Markup::REST
        . '|/?' . Markup::NAME . Markup::REST . '(*SKIP)(*FAIL))';

    private Source $source;
    private bool $isFinishedHtml;

    /** @var array<string, array<int, int>> By name and start: the offset of the end tag. */
    private array $closers = [];

    public function __construct(Source $source, bool $isFinishedHtml = false)
    {
        $this->source = $source;
        $this->isFinishedHtml = $isFinishedHtml;
    }

    /**
     * The literal elements of finished HTML, where Markdown and shortcodes are mere text.
     *
     * @param string $skipped A pattern, from after the `<`, for whole elements to leave out.
     * @return Region[]
     * @throws ScanError
     */
    public static function in(string $html, string $skipped = ''): array
    {
        $candidate = '~<(?:' . ($skipped ? "(?:$skipped)(*SKIP)(*FAIL)|" : '') . self::CANDIDATE . ')~';
        $source = new Source($html);
        $elements = new self($source, true);
        $regions = [];
        $at = 0;
        while ($match = $source->match($candidate, $at)) {
            [$tag, $start] = $match[0];
            $at = $start + strlen($tag);
            if (!isset($match[1])) {
                $at = Markup::commentEnd($source, $start) ?? $at;
            } elseif ($tag[-1] === '>' && ($region = $elements->read(strtolower($match[1][0]), $tag, $start))) {
                $regions[] = $region;
                $at = $region->end;
            }
        }
        return $regions;
    }

    /** The literal element that a start tag opens, if it is one and is closed. */
    public function read(string $name, string $tag, int $start): ?Region
    {
        $contentStart = $start + strlen($tag);
        $kind = self::KINDS[$name] ?? null;
        if (!$kind) {
            $closer = strpos('|' . self::RAW_TEXT . '|', "|$name|") === false ? null : $this->firstEndTag($name, $contentStart);
            return $closer ? new Region('embedded', $name, $start, $contentStart, ...$closer) : null;
        }
        if (($kind === 'embedded' && $tag[-2] === '/') || ($name === 'span' && !Markup::hasClass($tag, 'tt') && !Markup::hasClass($tag, 'crayon-inline'))) {
            return null;
        }
        $contentEnd = ($this->closers[$name] ??= $this->pairTags($name))[$start] ?? -1;
        if ($contentEnd < 0 && !$this->isFinishedHtml && preg_match(self::MAY_BE_RAW, $tag)) {
            $closer = $this->firstEndTag($name, $contentStart);
            return $closer ? new Region($kind, $name, $start, $contentStart, ...$closer) : null;
        }
        return $contentEnd < $contentStart ? null : new Region($kind, $name, $start, $contentStart, $contentEnd, strpos($this->source->text, '>', $contentEnd) + 1);
    }

    /** @return array{int, int}|null */
    private function firstEndTag(string $name, int $from): ?array
    {
        return $this->source->next("~</$name" . Source::SPACE . '*+>~i', $from);
    }

    /**
     * Tags of other names are not read, because code is full of things that only look like tags. But
     * a drawing, and anything in finished HTML, cannot end inside a script, a style or a comment.
     *
     * @return array<int, int>
     */
    private function pairTags(string $name): array
    {
        $hiding = $this->isFinishedHtml || self::KINDS[$name] === 'embedded' ? '|(!--|(?:script|style|textarea)' . Markup::NAME_END . ')' : '';
        $pattern = "~<(?:$name" . Markup::NAME_END . "|/$name" . Source::SPACE . "*+>$hiding)~i";
        $closers = [];
        $open = [];
        for ($at = 0; $match = $this->source->match($pattern, $at);) {
            [$tag, $start] = $match[0];
            $at = $start + strlen($tag);
            $hider = strtolower($match[1][0] ?? '');
            if ($hider && ($open || $this->isFinishedHtml)) {
                $at = $this->source->next($hider === '!--' ? '~-->~' : "~</$hider" . Source::SPACE . '*+>~i', $start + 2)[1] ?? $at;
            } elseif (!$hider && $tag[1] !== '/') {
                $open[] = $start;
            } elseif (!$hider && $open) {
                $closers[array_pop($open)] = $start;
            }
        }
        return $closers;
    }
}
