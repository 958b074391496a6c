<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

defined('ABSPATH') || exit;

/** The length of a text as X counts it. The twin of src/core/tweet/count.ts, which the tests hold it to. */
final class Length
{
    public const OF_URL = 23;

    /** Those with a scheme, and bare names under a common or a country's domain. Erring high only cuts sooner. */
    private const URL = '(?<![a-z\d@$#._/-])(?:https?://[^\s/?#]+\.\p{L}{2,}|(?:[a-z\d][a-z\d-]{0,62}\.){1,20}(?:com|net|org|edu|gov|info|app|dev|blog|[a-z]{2})(?![a-z\d@-]))'
        . '(?:[/?][!-\~]*[\w=#/+-]|/)?';

    private const LIGHT = '[\x{0}-\x{10ff}\x{2000}-\x{200d}\x{2010}-\x{201f}\x{2032}-\x{2037}]';

    /** Older PCRE has no emoji properties, so these are the blocks that hold them. */
    private const PICTURE = '[\x{203c}-\x{2bff}\x{1f000}-\x{1faff}]\x{fe0f}?[\x{1f3fb}-\x{1f3ff}]?';
    private const EMOJI = '[\x{1f1e6}-\x{1f1ff}]{2}|[#*\d]\x{fe0f}?\x{20e3}|[©®]\x{fe0f}|'
        . self::PICTURE . '(?:\x{200d}' . self::PICTURE . '|[\x{e0020}-\x{e007f}])*+';

    /** The start of a text that counts no more than `$room`. It never ends inside an address or an emoji. */
    public static function cut(string $text, int $room): string
    {
        preg_match_all('~(' . self::URL . ')|' . self::EMOJI . '|(' . self::LIGHT . ')|.~isu', $text, $units, PREG_SET_ORDER);
        $start = '';
        foreach ($units as $unit) {
            $room -= ($unit[1] ?? '') !== '' ? self::OF_URL : (isset($unit[2]) ? 1 : 2);
            if ($room < 0) {
                return $start;
            }
            $start .= $unit[0];
        }
        return $text;
    }
}
