<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;
use VerbatimEditor\Listing\Reader;
use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\Scanner;

defined('ABSPATH') || exit;

/**
 * Escapes the code in a post just before kses, which would take `<String>` out of `List<String>`.
 * kses still reads the result, so nothing gets past it by this.
 */
final class CodeEscaper
{
    /** Code with a block delimiter, a wrapper or an editor's line breaks has tags that must stay tags. */
    private const HAS_MARKUP = '~<!--\s++/?wp:|^\s*+<(?:code|pre)\s|^[ \t]*+<(?:br|/p)\b~i';

    /** Signs of code that an earlier save has escaped, and to which the author has added raw text. */
    private const WAS_ESCAPED = '~&gt;|&amp;&amp;|^(?=[^\n]*?&lt;)[^<\n]*+$~m';

    private const WELL_FORMED_TAG = '~</?([a-z][\w-]*+)(?:\s++[\w:.-]++(?:\s*+=\s*+(?:"[^"<]*+"|\'[^\'<]*+\'|[^\s"\'<>]++))?)*+\s*+/?>~iA';

    public static function register(): void
    {
        foreach (['content_save_pre', 'excerpt_save_pre'] as $hook) {
            Hook::add($hook, static fn (string $text): string => Kses::isOn($hook) ? wp_slash(self::escape(wp_unslash($text))) : $text, 9);
        }
    }

    public static function escape(string $text): string
    {
        [$result, $copied] = ['', 0];
        foreach (strpbrk($text, '<&') ? Scanner::regions($text) : [] as $region) {
            if (!in_array($region->kind, ['raw', 'embedded'], true) && strpbrk($region->contentIn($text), '<&')) {
                $result .= substr($text, $copied, $region->contentStart - $copied) . self::escapeRegion($text, $region);
                $copied = $region->contentEnd;
            }
        }
        return $result . substr($text, $copied);
    }

    private static function escapeRegion(string $text, Region $region): string
    {
        $code = $region->contentIn($text);
        if (preg_match(self::HAS_MARKUP, $code)) {
            return self::escapeUnknownTags($text, $region);
        }
        // Raw code is escaped whole or not at all, because a mix would read as neither.
        if (Reader::listing($text, $region)->isRaw ?? false) {
            $ampersand = preg_match(self::WAS_ESCAPED, $code) ? [] : ['&' => '&amp;'];
            return wp_kses_post($code) === $code ? $code : strtr($code, $ampersand + ['<' => '&lt;', '>' => '&gt;']);
        }
        // Two stray backticks may stand around a real link, so it takes an unknown or a leading tag to make a sample.
        $escaped = self::escapeUnknownTags($text, $region);
        $isSample = in_array($region->kind, ['backticks', 'indented'], true) && ($escaped !== $code || ltrim($code)[0] === '<');
        return $isSample && Kses::lossesIn($code) ? str_replace('<', '&lt;', $code) : $escaped;
    }

    /** Leaves comments and the tags of allowed elements, which may be the author's links and emphasis. */
    private static function escapeUnknownTags(string $text, Region $region): string
    {
        $allowed = wp_kses_allowed_html('post');
        $escape = static fn (array $bracket): string =>
            preg_match(self::WELL_FORMED_TAG, $text, $tag, 0, $region->contentStart + $bracket[0][1]) && isset($allowed[strtolower($tag[1])]) ? '<' : '&lt;';
        return preg_replace_callback('~<(?!!--)~', $escape, $region->contentIn($text), -1, $count, PREG_OFFSET_CAPTURE);
    }
}
