<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\CallStack;
use VerbatimEditor\Regions\Region;

defined('ABSPATH') || exit;

/** Masks code just before a run of WordPress's formatters and restores it just after, so no other filter sees a mask. */
final class Window
{
    /** The filters to keep out of code. Neighbours with the same job share a window. */
    public const JOBS = [
        'WP_Embed::run_shortcode' => 'embed shortcode in fence',
        'WP_Embed::autoembed' => 'embed',
        'wc_do_oembeds' => 'embed',
        'wptexturize' => 'format',
        'wpautop' => 'format',
        'convert_chars' => 'characters',
        'convert_smilies' => 'smilies',
        'capital_P_dangit' => 'capital',
        'wp_filter_content_tags' => 'images',
    ];

    /** These too, where shortcodes are not to run in code. */
    public const SHORTCODE_JOBS = ['WP_Embed::run_shortcode' => 'embed shortcode', 'do_shortcode' => 'shortcodes'];

    /** Plain code that wptexturize and wpautop leave alone unaided. It is most code, and masking takes time. */
    private const SAFE_FROM_FORMATTING = 'code(?: [^<>\r\n]*+)?>[^<\r\n]*+</code>|kbd>[^<\r\n]*+</kbd>'
        . '|pre(?: [^<>]*+)?>(?:[^<]*+|<code(?: [^<>]*+)?>[^<]*+</code>)</pre>';

    /** A URL that may be alone in its line or paragraph. */
    private const LONE_URL = '~(?<![^\s>])https?://[^\s<>"]++[ \t\r]*+(?:\n|\z|</p)~i';

    /** False while a text without code is filtered, which spares each window from looking again. */
    public static bool $mayMeetCode = true;

    private string $job;
    private bool $isRawFlagged;

    /**
     * A stack, because a shortcode or embed may render another post. That may end in an exception
     * and never close, so an inner entry has the depth of the call that opened it.
     *
     * @var array<int, array{depth: int, mask: ?Mask, original: mixed}>
     */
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
        [$formatted, $mask] = $window->mask($html);
        foreach ($formatters as $format) {
            $formatted = $format($formatted);
        }
        return (string) $window->unmask($formatted, $mask, $html);
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public function open($html)
    {
        [$masked, $mask] = self::$mayMeetCode && is_string($html) && $this->isNeeded($html) ? $this->mask($html) : [$html, null];
        $this->open[] = ['depth' => $this->open ? CallStack::depth() : 0, 'mask' => $mask, 'original' => $html];
        return $masked;
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public function close($html)
    {
        $depth = count($this->open) > 1 ? CallStack::depth() : 0;
        do {
            $opened = array_pop($this->open);
        } while ($this->open && $opened['depth'] > $depth);
        return $opened ? $this->unmask($html, $opened['mask'], $opened['original']) : $html;
    }

    /** @return array{string, ?Mask} The masked text, and its mask if it needed one. */
    private function mask(string $html): array
    {
        $masked = $this->hide($html, $mask = new Mask(), $this->job === 'format' ? self::SAFE_FROM_FORMATTING : '');
        if ($this->job === 'format' && Stretches::hasLoneBracket($masked)) {
            $masked = $this->hide($html, $mask = new Mask(), '');
        }
        return [$masked, $masked === $html ? null : $mask];
    }

    /**
     * @param mixed $html
     * @param mixed $original
     * @return mixed
     */
    private function unmask($html, ?Mask $mask, $original)
    {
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
        return in_array($this->job, self::SHORTCODE_JOBS, true);
    }

    /** Most formatters have nothing to do in most posts, which is quicker to see than where the code is. */
    private function isNeeded(string $html): bool
    {
        switch ($this->job) {
            case 'embed':
                return Stretches::mayBeIn($html) && preg_match(self::LONE_URL, $html);
            case 'embed shortcode':
            case 'embed shortcode in fence':
                return strpos($html, '[embed') !== false;
            case 'shortcodes':
                return strpos($html, '[') !== false;
            case 'capital':
                return (bool) preg_match('/Wordpress/', $html);
            case 'images':
                return preg_match('/<i(?:mg|frame)/', $html) && preg_match('/<s(?:cript|tyle|vg)/i', $html);
            case 'smilies':
                return Smilies::mayBeIn($html);
            default:
                return true;
        }
    }

    private function hide(string $html, Mask $mask, string $skipped): string
    {
        // Embeds come before a fence is rendered.
        if (strpos($this->job, 'embed') === 0) {
            $html = Notations::hideFences($html, $mask);
        }
        if ($this->job === 'embed shortcode in fence') {
            return $html;
        }
        $regions = Stretches::in($html, $this->isRawFlagged ? null : Raw::find($html), $skipped);
        if ($regions && $this->isForShortcodes()) {
            return Shortcodes::disarm($html, $regions, $mask, $this->job === 'shortcodes');
        }
        if ($this->job === 'images') {
            // An image in a `pre` is an image. One in a script's string must not gain quoted attributes.
            $regions = array_filter($regions, static fn (Region $region): bool => $region->kind === 'embedded');
        }
        $html = Stretches::rewrite($html, $regions, [$mask, 'element']);
        return $this->isForShortcodes() ? $html : Notations::hide($html, $mask);
    }
}
