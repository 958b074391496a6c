<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\Region;

defined('ABSPATH') || exit;

/** Stands in for text while a formatter runs, and gives it back. Its keys are random, so no post can hold one. */
final class Mask
{
    private static string $secret = '';
    private static int $count = 0;

    /** @var array<string, string> */
    private array $texts = [];

    /** An empty element of the same name, so that the text around it is formatted as it always was. */
    public function element(string $text, Region $region): string
    {
        // A paragraph around <code><pre> would be closed by the browser, and leave an empty one.
        $name = $region->kind === 'code' && stripos($text, '<pre') ? 'pre' : $region->name;
        $standIn = "<$name " . self::key() . "></$name>";
        $this->texts[$standIn] = $text;
        return $standIn;
    }

    /** A word, which may stand wherever text does. */
    public function word(string $text): string
    {
        $standIn = self::key();
        $this->texts[$standIn] = $text;
        return $standIn;
    }

    /** Makes a word of each match of a pattern, which is to be one group. */
    public function words(string $pattern, string $text): string
    {
        $parts = preg_split($pattern, $text, -1, PREG_SPLIT_DELIM_CAPTURE) ?: [$text];
        $hasMasks = $this->isIn($text);
        $key = self::key();
        for ($at = 1, $count = count($parts); $at < $count; $at += 2) {
            if (!$hasMasks || !$this->isIn($parts[$at])) {
                $standIn = "$key{$at}_";
                $this->texts[$standIn] = $parts[$at];
                $parts[$at] = $standIn;
            }
        }
        return implode('', $parts);
    }

    /**
     * Masks what a later pass of wptexturize, smilies and image attributes would change, and no
     * more: the less is masked, the more the filters of enclosing blocks see.
     */
    public function shelter(string $html, bool $isRawFlagged): string
    {
        $html = $this->restore($html);
        $regions = Stretches::in($html, $isRawFlagged ? null : Raw::find($html));
        $hidesTags = $regions && Stretches::hasLoneBracket($html);
        $html = Stretches::rewrite($html, $regions, fn (string $text, Region $region): string =>
            $hidesTags || self::isAtRisk($text, $region) ? $this->element($text, $region) : $text);
        return Notations::hide($html, $this);
    }

    public function restore(string $html): string
    {
        return strtr($html, $this->texts);
    }

    /** Masks cannot be nested, as all are restored in one pass. */
    public function isIn(string $text): bool
    {
        return self::$secret !== '' && strpos($text, self::$secret) !== false;
    }

    public function isIntactIn(string $html): bool
    {
        return substr_count($html, self::$secret) >= count($this->texts);
    }

    private static function isAtRisk(string $text, Region $region): bool
    {
        if ($region->kind === 'raw' || ($region->kind === 'embedded' && preg_match('/<(?:img|iframe)\s/', $text))) {
            return true;
        }
        return convert_smilies(wptexturize($text)) !== $text;
    }

    private static function key(): string
    {
        self::$secret = self::$secret ?: 'v' . bin2hex(random_bytes(6));
        return self::$secret . '_' . self::$count++ . '_';
    }
}
