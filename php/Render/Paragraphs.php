<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Code\PageStyle;
use VerbatimEditor\Regions\Region;

defined('ABSPATH') || exit;

/**
 * Keeps wpautop out of a literal region, by spelling the region so that a browser reads the same and wpautop
 * sees one line of text: line ends become references, and the tags that wpautop acts on get capitals.
 * A block also gets a `div` around it, to stay out of a paragraph.
 */
final class Paragraphs
{
    /** What wpautop takes for a block. */
    private const BLOCKS = 'address|area|article|aside|blockquote|caption|col|colgroup|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|'
        . 'h[1-6r]|header|hgroup|legend|li|map|menu|nav|[ou]l|p|pre|section|summary|table|tbody|t[dhr]|tfoot|thead';

    public const BLOCK_TAG = '</?(?i:' . self::BLOCKS . ')[\s/>]';

    private const BREAK = '<(?i:br)[\s/>]';

    /** An author's own tags are not mistaken for these, nor for a hidden one with its tab: kses drops the difference. */
    private const WRAPPER = ['<div verbatim-block>', '<wbr verbatim-block></div>'];

    public static function isBlock(string $html, Region $region): bool
    {
        if ($region->kind === 'raw') {
            return Raw::standsAlone($html, $region) || preg_match('~' . self::BLOCK_TAG . '~', $region->textIn($html));
        }
        // A browser would close a paragraph around <code><pre>, and leave an empty one.
        return $region->kind === 'pre' || ($region->kind === 'code' && stripos($region->textIn($html), '<pre'));
    }

    /** @param bool $isFinal Whether `undo()` will not follow. Then only line ends are hidden. */
    public static function prevent(string $text, Region $region, string $spelling, bool $isBlock, bool $isFinal): string
    {
        static $lineEndOrTag;
        $lineEndOrTag ??= '\r\n?|\n|' . Tokens::startingWith('(</?(?i:br|style|' . self::BLOCKS . '))[\s/>]');
        $text = $region->kind === 'code' && !$isBlock && !$isFinal ? self::withBreaks($text) : $text;
        $lineEnd = sprintf($spelling, 10);
        $text = Tokens::replace($text, $isFinal ? '\r\n?|\n' : $lineEndOrTag, static fn (array $match): string =>
            isset($match[1]) ? self::renamed($match, strtoupper($match[1]) . "\t") : $lineEnd);
        return $isBlock && !$isFinal ? self::WRAPPER[0] . $text . self::WRAPPER[1] : $text;
    }

    /** Takes back all temporary spellings that stand in text position. None becomes `<`, `>`, `&` or `[`. */
    public static function undo(string $html): string
    {
        $hiddenName = '</?[A-Z][A-Z\d]*+\t(?=[\s/>])';
        if (strpos($html, '&#x0') === false && !preg_match("~$hiddenName|<\\w++ verbatim-block~", $html)) {
            return $html;
        }
        $pattern = '&#x0(?!3[ce]|26|5b)(?:0a|[2-7][\da-f]);|' . implode('|', self::WRAPPER) . '|' . Tokens::startingWith("($hiddenName)");
        return Check::admit($html, Tokens::replace($html, $pattern, static function (array $match): string {
            if (isset($match[1])) {
                return self::renamed($match, strtolower(rtrim($match[1])));
            }
            return $match[0][0] === '&' ? chr(hexdec(substr($match[0], 3, 3))) : '';
        }));
    }

    /** @param string[] $token A token, and its start up to the end of its name. That of a `style` includes the end tag. */
    private static function renamed(array $token, string $start): string
    {
        $rest = substr($token[0], strlen($token[1]));
        return $start . (stripos($start, '<style') === 0 ? preg_replace('~</style\t?(?=\s*+>\z)~i', '</' . substr($start, 1), $rest) : $rest);
    }

    /**
     * On a page, our style shows the lines of inline code. Feeds, e-mail and REST clients get no style, and the
     * style stays off code that has a break of its own. Such code gets the breaks that wpautop would have added.
     */
    private static function withBreaks(string $code): string
    {
        if (strpos($code, "\n") === false || (PageStyle::enqueue() && !preg_match('~' . self::BREAK . '~', $code))) {
            return $code;
        }
        static $unbroken;
        $unbroken ??= Tokens::startingWith(self::BREAK . '|' . self::BLOCK_TAG) . '[ \t]*+\r?\n(*SKIP)(*FAIL)|\r?\n(?![ \t]*+' . self::BLOCK_TAG . ')';
        return Tokens::replace($code, $unbroken, static fn (array $lineEnd): string => "<br />$lineEnd[0]");
    }
}
