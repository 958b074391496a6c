<?php

declare(strict_types=1);

namespace VerbatimEditor\OldCode;

use VerbatimEditor\Listing\Listing;
use VerbatimEditor\Listing\Settings;

defined('ABSPATH') || exit;

/** Writes a listing in the standard notation. Nothing of the source becomes markup that was not markup before. */
final class Markup
{
    private const OLD_CLASS = '/(?<![^ ])(?:EnlighterJSRAW|crayon-[^ ]*+)(?![^ ])/';

    /** @param array<string, string> $written The attributes of the element that it was, if it was one. */
    public static function of(Listing $listing, array $written = []): string
    {
        $html = self::disarmed($listing->html);
        $code = self::tag('code', ['class' => $listing->language === '' ? '' : "language-$listing->language"]) . "$html</code>";
        if ($listing->isInline) {
            return $code;
        }
        $kept = ['class' => self::otherClasses($written['class'] ?? '', $listing)] + array_intersect_key($written, ['id' => 0, 'style' => 0]);
        return self::tag('pre', array_map(static fn (string $value): string => html_entity_decode($value, ENT_QUOTES | ENT_HTML5, 'UTF-8'), $kept) + [
            'data-linenumber' => $listing->firstLine,
            'data-line' => $listing->markedLines,
            'data-title' => $listing->title,
            'dir' => is_rtl() ? 'ltr' : '',
        ]) . "$code</pre>";
    }

    /** @param array<string, string> $attributes Plain text. One that is empty is left out. */
    public static function tag(string $name, array $attributes): string
    {
        foreach (array_filter($attributes, 'strlen') as $attribute => $value) {
            // `esc_attr` would leave an entity as it is, and a bracket to the search for shortcodes.
            $name .= " $attribute=\"" . strtr(htmlspecialchars($value, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8'), ['[' => '&#091;', ']' => '&#093;']) . '"';
        }
        return "<$name>";
    }

    /** Prettify reads the standard notation too, and a theme may load it unseen. So its classes stay. */
    private static function otherClasses(string $classes, Listing $listing): string
    {
        $ours = $listing->notation === 'prettify' ? [] : [Settings::IN_CLASS, self::OLD_CLASS];
        return trim((string) preg_replace([...$ours, Settings::LANGUAGE_CLASS], '', $classes));
    }

    /** `$a[video]` is code, and no shortcode. */
    private static function disarmed(string $html): string
    {
        $hide = static fn (array $match): string => shortcode_exists($match[1]) ? '&#091;' : '[';
        return preg_replace_callback('~\[(?=/?([^<>&/\[\]\x00-\x20=]++))~', $hide, $html) ?? str_replace('[', '&#091;', $html);
    }
}
