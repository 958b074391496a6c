<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use Generator;
use Normalizer;

defined('ABSPATH') || exit;

/** The length of a text as X counts it. src/core/tweet/count.ts is its twin, and both run fixtures/tweet-lengths.json. */
final class Length
{
    public const OF_URL = 23;

    /** `cut()` reads no further. 140 of the longest emoji take 4,900 bytes. */
    private const MAX_BYTES = 5000;

    private const LIGHT = '[\x{0}-\x{10ff}\x{2000}-\x{200d}\x{2010}-\x{201f}\x{2032}-\x{2037}]';

    // Older PCRE has no emoji properties, so these spell out Emoji_Modifier_Base and the blocks that hold pictures.
    private const HAS_SKIN = '[\x{261d}\x{26f9}\x{270a}-\x{270d}\x{1f385}\x{1f3c2}-\x{1f3c4}\x{1f3c7}\x{1f3ca}-\x{1f3cc}\x{1f442}\x{1f443}'
        . '\x{1f446}-\x{1f450}\x{1f466}-\x{1f478}\x{1f47c}\x{1f481}-\x{1f483}\x{1f485}-\x{1f487}\x{1f48f}\x{1f491}\x{1f4aa}\x{1f574}\x{1f575}'
        . '\x{1f57a}\x{1f590}\x{1f595}\x{1f596}\x{1f645}-\x{1f647}\x{1f64b}-\x{1f64f}\x{1f6a3}\x{1f6b4}-\x{1f6b6}\x{1f6c0}\x{1f6cc}\x{1f90c}'
        . '\x{1f90f}\x{1f918}-\x{1f91f}\x{1f926}\x{1f930}-\x{1f939}\x{1f93c}-\x{1f93e}\x{1f977}\x{1f9b5}\x{1f9b6}\x{1f9b8}\x{1f9b9}\x{1f9bb}'
        . '\x{1f9cd}-\x{1f9cf}\x{1f9d1}-\x{1f9dd}\x{1fac3}-\x{1fac5}\x{1faf0}-\x{1faf8}]';
    private const PICTURE = '(?:' . self::HAS_SKIN . '\x{fe0f}?[\x{1f3fb}-\x{1f3ff}]'
        . '|[\x{203c}-\x{2bff}\x{3030}\x{303d}\x{3297}\x{3299}\x{1f000}-\x{1f1e5}\x{1f200}-\x{1f3fa}\x{1f400}-\x{1faff}]\x{fe0f}?)';
    private const EMOJI = '[\x{1f1e6}-\x{1f1ff}]{2}|[#*0-9]\x{fe0f}?\x{20e3}|[©®]\x{fe0f}|'
        . self::PICTURE . '(?:\x{200d}' . self::PICTURE . '|[\x{e0020}-\x{e007f}])*+';

    public static function of(string $text): int
    {
        return array_sum(iterator_to_array(self::units($text), false));
    }

    /** The start of a text that counts no more than `$room`. It never ends inside an address or an emoji. */
    public static function cut(string $text, int $room): string
    {
        $head = self::head($text, self::MAX_BYTES);
        $start = '';
        $last = '';
        $left = $room;
        foreach (self::units($head) as $unit => $weight) {
            $start .= $last;
            $last = $unit;
            $left -= $weight;
            if ($left < 0) {
                break;
            }
        }
        // The last unit did not fit, or may be incomplete. A cut can make an address, as index.ph of index.php, so the rest is counted again.
        return $text === '' || ($left >= 0 && $head === $text) ? $text : self::cut($start, $room);
    }

    /** The whole characters in the first `$bytes` of a text. `mb_strcut()` is not used, as WordPress runs without mbstring. */
    public static function head(string $text, int $bytes): string
    {
        while ($bytes > 0 && (ord($text[$bytes] ?? ' ') & 0xc0) === 0x80) {
            $bytes--;
        }
        return substr($text, 0, $bytes);
    }

    /** @return Generator<string, int> Each address, emoji and other character, with its weight. */
    private static function units(string $text): Generator
    {
        // Without intl, a letter and its separate accent count as two, which only cuts sooner.
        $text = class_exists(Normalizer::class) ? (string) Normalizer::normalize($text) : $text;
        $at = 0;
        foreach (Urls::in($text) as [$start, $end]) {
            yield from self::characters(substr($text, $at, $start - $at));
            yield substr($text, $start, $end - $start) => self::OF_URL;
            $at = $end;
        }
        yield from self::characters(substr($text, $at));
    }

    /** @return Generator<string, int> */
    private static function characters(string $text): Generator
    {
        preg_match_all('~' . self::EMOJI . '|(' . self::LIGHT . ')|.~su', $text, $matches);
        foreach ($matches[0] ?? [] as $index => $character) {
            yield $character => $matches[1][$index] === '' ? 2 : 1;
        }
    }
}
