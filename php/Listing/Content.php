<?php

declare(strict_types=1);

namespace VerbatimEditor\Listing;

use VerbatimEditor\Regions\Markup;
use VerbatimEditor\Regions\ScanError;

defined('ABSPATH') || exit;

/** Decides whether stored code is raw or escaped. The twin of src/core/listing/content.ts, which explains the rules. */
final class Content
{
    private const EMPHASIS = ['a', 'b', 'del', 'em', 'font', 'i', 'ins', 'mark', 's', 'span', 'strong', 'sub', 'sup', 'u'];
    private const TAG_LANGUAGES = ['html', 'xml', 'svg', 'jsx', 'tsx', 'vue', 'svelte', 'markdown', 'erb', 'twig', 'jsp', 'aspx'];

    private const TAG = '~(</?' . Markup::NAME . Markup::REST . '(*SKIP)(?<=>))~i';
    private const REFERENCE = '(?:[a-z][a-z\d]{1,31}|#\d{1,8}|#x[\da-f]{1,8});';
    private const ESCAPE = '/&(?:lt|gt|amp|quot|apos|nbsp|#\d++|#x[\da-f]++);/i';
    private const ESCAPED_TAG = '~&lt;[a-z/!]~i';
    private const ESCAPED_OPERATOR = '/[-=]&gt;|&amp;&amp;/';
    private const OPENS_WITH_BREAK = '~^[ \t]*+(?:<br ?/?>|</p>)(?=\n|.*?<(?:br|p)[ />])~is';
    private const PARAGRAPH_GAP = '~</p>[ \t\n]*+<p(?: [^<>]*+)?>~i';
    private const LINE_END = '~<br ?/?>\n?|\n?(?:</?(?:div|p)(?: [^<>]*+)?>\n?)++~i';

    /**
     * @param string $spelling What the notation says: `raw`, `escaped` or nothing.
     * @return array{string, bool} The HTML, and whether the code was raw.
     * @throws ScanError
     */
    public static function read(string $code, string $language, string $spelling): array
    {
        $code = self::withoutParagraphs($code);
        $marked = $spelling === 'raw' || strpos($code, '<') === false ? null : self::withMarkup($code, $language, $spelling);
        [$html, $isRaw] = $marked === null ? self::readText($code, $spelling) : [$marked, false];
        $lineEnd = strrpos(substr($html, 0, strspn($html, " \t\n")), "\n");
        return [rtrim((string) substr($html, $lineEnd === false ? 0 : $lineEnd + 1), " \t\n"), $isRaw];
    }

    /**
     * Code that holds no markup, whatever it looks like.
     *
     * @return array{string, bool}
     * @throws ScanError
     */
    public static function readText(string $code, string $spelling): array
    {
        $isRaw = $spelling ? $spelling === 'raw' : self::looksRaw($code);
        return [$isRaw ? str_replace(['&', '<', '>'], ['&amp;', '&lt;', '&gt;'], $code) : self::escapeOnce($code), $isRaw];
    }

    private static function withMarkup(string $code, string $language, string $spelling): ?string
    {
        [$texts, $tags] = [[], []];
        foreach (preg_split(self::TAG, $code, -1, PREG_SPLIT_DELIM_CAPTURE) ?: [$code] as $index => $part) {
            if ($index % 2) {
                $tags[] = $part;
            } else {
                $texts[] = $part;
            }
        }
        $words = implode(' ', $texts);
        if (!$tags || preg_match($spelling === 'escaped' ? '~<[a-z/!?]~i' : '/</', $words)) {
            return null;
        }
        $names = array_map('strtolower', preg_replace('~^<(/?[\w.:-]++).*~s', '$1', $tags));
        if (!self::onlyFormat($names)) {
            return null;
        }
        $isAboutTags = $language !== '' ? in_array($language, self::TAG_LANGUAGES, true) : preg_match('/^[ \t\n]*+</', $code);
        $hasLayout = array_intersect($names, ['p', '/p', 'div', ...(strpos($code, "\n") === false ? [] : ['br', '/br'])]);
        $isCode = !preg_match(self::ESCAPED_TAG, $words) && ($isAboutTags || self::hasQuotedTag($texts));
        if ($isCode || ($hasLayout && $spelling !== 'escaped')) {
            return null;
        }
        $html = implode('', array_map(static fn (string $text, ?string $tag): string => self::escapeOnce($text) . $tag, $texts, $tags));
        return preg_replace([self::PARAGRAPH_GAP, self::LINE_END], ["\n\n", "\n"], $html);
    }

    private static function withoutParagraphs(string $code): string
    {
        if (!preg_match(self::OPENS_WITH_BREAK, $code)) {
            return $code;
        }
        $lineEnd = strpos($code, "\n") === false ? '~<br ?/?>~i' : '~<br ?/?>\n~i';
        return preg_replace([self::PARAGRAPH_GAP, $lineEnd], ["\n\n", "\n"], $code) ?? $code;
    }

    /** @param string[] $names That of an end tag starts with a slash. */
    private static function onlyFormat(array $names): bool
    {
        $open = [];
        foreach ($names as $written) {
            $name = ltrim($written, '/');
            if (in_array($name, ['br', 'img', 'p'], true)) {
                continue;
            } elseif ($name !== 'div' && !in_array($name, self::EMPHASIS, true)) {
                return false;
            } elseif ($name === $written) {
                $open[] = $name;
            } elseif (array_pop($open) !== $name) {
                return false;
            }
        }
        return !$open;
    }

    /** @param string[] $texts Those between the tags. */
    private static function hasQuotedTag(array $texts): bool
    {
        $quote = '';
        foreach (array_slice($texts, 0, -1) as $text) {
            preg_match_all('/["\n]|(?<!\w)\'|\'(?!\w)/', $text, $marks);
            foreach ($marks[0] as $mark) {
                $quote = $mark === "\n" || $mark === $quote ? '' : ($quote ?: $mark);
            }
            if ($quote) {
                return true;
            }
        }
        return false;
    }

    private static function looksRaw(string $code): bool
    {
        if (strpos($code, '<') !== false) {
            return !preg_match(self::ESCAPED_OPERATOR, $code) || preg_match('/[-=]>|&&/', str_replace('-->', '', $code));
        } elseif (strpos($code, '&lt;') !== false) {
            return false;
        }
        return preg_match('/>|&(?!' . self::REFERENCE . ')/i', $code) || !preg_match(self::ESCAPE, $code);
    }

    private static function escapeOnce(string $text): string
    {
        $escaped = preg_replace('/&(?!' . self::REFERENCE . ')/i', '&amp;', $text);
        if ($escaped === null) {
            throw new ScanError();
        }
        return str_replace(['<', '>'], ['&lt;', '&gt;'], $escaped);
    }
}
