<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** Formulas between TeX's delimiters. The twin of src/core/regions/tex.ts, which explains the rules. */
final class Tex
{
    public const OPENER = '\\\\(?=[(\[])|\$(?:\$|(?-i:latex) )?';

    private const NO_FORMULA = '~\n[ \t\r]*+\n|\[/[a-z]++\]|<(?!br ?/?>)(?:[!?/]|[a-z][\w.:-]*+[ \t\r\n/>])~i';
    private const SIGN_OF_TEX = '~[\\\\^_{}=]~';
    private const WORDS = '~[a-z]{3}[,.]? ++(?:[a-z]{1,2} +)?["\']?[a-z]{3}|(?:[\xC0-\xEF][\x80-\xBF]++){3}~i';
    private const NO_INLINE_FORMULA = '~^[ \t]|[ \t]\z|[\r\n]|^[\d.,-]*+\z|^\d(?=[^\\\\^_{}=]*+\z).*?[a-z]{2}~is';

    private const CLOSERS = ['\(' => '\)', '\[' => '\]', '$$' => '$$'];

    /** How a formula ends. */
    private const END = '~\\\\[)\]]|\$(?:\$|latex |(?<=[^\s$]\$)(?!\w))~';

    private const OPENER_IN_TEXT = '~<' . Markup::NAME . Markup::REST . '(*SKIP)(*FAIL)|' . self::OPENER . '~i';

    /**
     * Prices look like the end of a formula, and trying each is much quicker than scanning the whole text.
     *
     * @throws ScanError
     */
    public static function mayBeIn(string $text): bool
    {
        if ((strpos($text, '$') === false && strpos($text, '\\') === false) || !preg_match(self::END, $text)) {
            return false;
        }
        $source = new Source($text);
        for ($at = 0; $match = $source->match(self::OPENER_IN_TEXT, $at); $at = $start + 1) {
            [$opener, $start] = $match[0];
            if (self::read($source, $start, $opener === '\\' ? substr($text, $start, 2) : $opener)) {
                return true;
            }
        }
        return false;
    }

    public static function read(Source $source, int $start, string $opener): ?Region
    {
        $closer = self::CLOSERS[$opener] ?? '$';
        $from = $start + strlen($opener);
        $next = static fn (string $needle): ?int => $source->next('~' . preg_quote($needle) . '~', $from)[0] ?? null;
        $to = $next($closer) ?? 0;
        if ($to <= $from || ($next($opener) ?? $to) < $to) {
            return null;
        }
        $text = $source->text;
        $content = substr($text, $from, $to - $from);
        $isProse = $opener !== '$latex ' && preg_match(self::WORDS, $content) && !preg_match(self::SIGN_OF_TEX, $content);
        $isMoney = $opener === '$' && (
            preg_match(self::NO_INLINE_FORMULA, $content)
            || ($start > 0 && preg_match('~[\w\\\\]~', $text[$start - 1]))
            || preg_match('~[\w$]~', $text[$to + 1] ?? '')
        );
        return $isProse || $isMoney || preg_match(self::NO_FORMULA, $opener . $content) ? null : new Region('tex', '', $start, $from, $to, $to + strlen($closer));
    }
}
