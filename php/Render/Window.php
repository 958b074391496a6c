<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\Region;
use VerbatimEditor\Settings;

/** Masks code just before a run of WordPress's formatters and restores it just after, so no other filter sees a mask. */
final class Window
{
    /** The filters to keep out of code. Neighbours with the same job share a window. */
    public const JOBS = [
        'WP_Embed::run_shortcode' => 'embed shortcode',
        'WP_Embed::autoembed' => 'embed',
        'wptexturize' => 'format',
        'wpautop' => 'format',
        'convert_chars' => 'format',
        'convert_smilies' => 'smilies',
        'capital_P_dangit' => 'capital',
        'do_shortcode' => 'shortcodes',
        'wp_filter_content_tags' => 'images',
    ];

    private string $job;
    private bool $isRawFlagged;

    /** @var array<int, array{Mask, string}|null> A stack, because a shortcode or embed may render another post. */
    private array $open = [];

    public function __construct(string $job, bool $isRawFlagged = true)
    {
        $this->job = $job;
        $this->isRawFlagged = $isRawFlagged;
    }

    /** Runs formatters that WordPress calls outside any filter. */
    public static function around(string $html, callable ...$formatters): string
    {
        $window = new self('format');
        $html = $window->open($html);
        foreach ($formatters as $format) {
            $html = $format($html);
        }
        return (string) $window->close($html);
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public function open($html)
    {
        $regions = is_string($html) && $this->isNeeded($html) ? Stretches::in($html, $this->isRawFlagged ? null : Raw::find($html)) : [];
        if (!$regions) {
            $this->open[] = null;
            return $html;
        }
        $mask = new Mask();
        $this->open[] = [$mask, $html];
        return $this->hide($html, $regions, $mask);
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public function close($html)
    {
        [$mask, $original] = array_pop($this->open);
        if (!$mask) {
            return $html;
        }
        // A formatter that meets a PCRE limit returns nothing. Unformatted is better than blank.
        // A shortcode may drop what it encloses on purpose, and that must stay dropped.
        $isUsable = is_string($html) && ($this->isForShortcodes() || $mask->isIntactIn($html));
        if ($isUsable) {
            return $mask->restore($html);
        }
        return $this->isForShortcodes() ? $html : $original;
    }

    private function isForShortcodes(): bool
    {
        return $this->job === 'shortcodes' || $this->job === 'embed shortcode';
    }

    /** Most formatters have nothing to do in most posts, which is quicker to see than where the code is. */
    private function isNeeded(string $html): bool
    {
        switch ($this->job) {
            case 'embed':
                return strpos($html, '://') !== false && preg_match('~[\n>][ \t]*+https?://~i', $html);
            case 'embed shortcode':
                return strpos($html, '[embed') !== false && !Settings::get('shortcodes_in_code');
            case 'shortcodes':
                return strpos($html, '[') !== false && !Settings::get('shortcodes_in_code');
            case 'capital':
                return strpos($html, 'Wordpress') !== false;
            case 'images':
                return (bool) preg_match('~<s(?:cript|tyle|vg)~i', $html);
            case 'smilies':
                return (bool) preg_match(self::smileyPattern(), $html);
            default:
                return true;
        }
    }

    /** @param Region[] $regions */
    private function hide(string $html, array $regions, Mask $mask): string
    {
        if ($this->isForShortcodes()) {
            return Shortcodes::disarm($html, $regions, $mask, $this->job === 'shortcodes');
        }
        if ($this->job === 'images') {
            // An image in a `pre` is an image. One in a script's string must not gain quoted attributes.
            $regions = array_filter($regions, static fn (Region $region): bool => $region->kind === 'embedded');
        }
        return Stretches::rewrite($html, $regions, [$mask, 'element']);
    }

    private static function smileyPattern(): string
    {
        static $smilies, $pattern = '/(*FAIL)/';
        if ($smilies !== ($GLOBALS['wpsmiliestrans'] ?? null)) {
            $smilies = $GLOBALS['wpsmiliestrans'] ?? null;
            $quoted = array_map(static fn ($smiley): string => preg_quote((string) $smiley, '/'), array_keys((array) $smilies));
            $pattern = '/' . implode('|', $quoted) . '/';
        }
        return $pattern;
    }
}
