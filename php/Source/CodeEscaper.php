<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\EditorSave;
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

    /** The entities that escaping writes, and what it makes of those. */
    private const ENTITY = '~&(?:amp;)?(?:lt|gt|amp);~';

    private const WELL_FORMED_TAG = '~</?([a-z][\w-]*+)(?:\s++[\w:.-]++(?:\s*+=\s*+(?:"[^"<]*+"|\'[^\'<]*+\'|[^\s"\'<>]++))?)*+\s*+/?>~iA';

    public static function register(): void
    {
        foreach (['content_save_pre', 'excerpt_save_pre'] as $hook) {
            Hook::add($hook, static fn (string $text): string => Kses::isOn($hook) ? wp_slash(self::escape(wp_unslash($text), EditorSave::storedText())) : $text, 9);
        }
    }

    /** @param string $stored The post before this save. */
    public static function escape(string $text, string $stored = ''): string
    {
        $escapedBefore = strpos($text, '&') === false ? [] : self::entitiesInEscapedCode($stored);
        [$result, $copied] = ['', 0];
        foreach (strpbrk($text, '<&') ? Scanner::regions($text) : [] as $region) {
            if (!in_array($region->kind, ['raw', 'embedded'], true) && strpbrk($region->contentIn($text), '<&')) {
                $result .= substr($text, $copied, $region->contentStart - $copied) . self::escapeRegion($text, $region, $escapedBefore);
                $copied = $region->contentEnd;
            }
        }
        return $result . substr($text, $copied);
    }

    /** @return array<string, int> As keys. */
    private static function entitiesInEscapedCode(string $text): array
    {
        $codes = array_map(static fn (Region $region): string => $region->contentIn($text), Scanner::regions($text));
        return self::entitiesIn(implode("\n", preg_grep('~<~', $codes, PREG_GREP_INVERT)));
    }

    /** @return array<string, int> As keys. */
    private static function entitiesIn(string $code): array
    {
        preg_match_all(self::ENTITY, $code, $found);
        return array_flip($found[0]);
    }

    /**
     * Whether the author has added raw text to code that an earlier save escaped. Its entities are then all stored.
     * An editor that still holds the raw code after a save has entities that are all stored escaped once more.
     *
     * @param array<string, int> $escapedBefore
     */
    private static function wasEscaped(string $code, array $escapedBefore): bool
    {
        $entities = array_keys(self::entitiesIn($code));
        $areStored = static fn (array $all): bool => !array_diff($all, array_keys($escapedBefore));
        return $areStored($entities) && !$areStored(str_replace('&', '&amp;', $entities));
    }

    /** @param array<string, int> $escapedBefore */
    private static function escapeRegion(string $text, Region $region, array $escapedBefore): string
    {
        $code = $region->contentIn($text);
        if (preg_match(self::HAS_MARKUP, $code)) {
            return self::escapeUnknownTags($text, $region);
        }
        // Raw code is escaped whole or not at all, because a mix would read as neither.
        if (Reader::listing($text, $region)->isRaw ?? false) {
            $ampersand = self::wasEscaped($code, $escapedBefore) ? [] : ['&' => '&amp;'];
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
