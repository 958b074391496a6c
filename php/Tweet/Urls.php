<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use VerbatimEditor\Plugin;

defined('ABSPATH') || exit;

/** What X takes for an address. src/core/tweet/urls.ts is its twin, and both run fixtures/tweet-lengths.json. */
final class Urls
{
    private const DOMAINS_FILE = 'dist/domains.txt';

    // No \d or \w here: with the flag u, they match in every script.
    private const LATIN = 'a-z0-9\xc0-\xd6\xd8-\xf6\xf8-\x{24f}\x{300}-\x{36f}\x{1e00}-\x{1eff}'
        . '\x{253}\x{254}\x{256}\x{257}\x{259}\x{25b}\x{263}\x{268}\x{26f}\x{272}\x{289}\x{28b}\x{2bb}';

    /** Beyond ASCII, only spaces and marks of direction end a host. */
    private const NOT_IN_HOST = '\s!#-,./:-@[-^{-\~\x{61c}\x{200e}\x{200f}\x{202a}-\x{202e}\x{2066}-\x{2069}\x{feff}';

    // Labels are bounded, as in DNS, and possessive, which keeps a long word from costing quadratic time.
    private const LABELS = '(?:(?![_-])[^' . self::NOT_IN_HOST . ']{1,63}+(?<![_-])\.){0,19}'
        . '(?!-)[^' . self::NOT_IN_HOST . '_]{1,63}+(?<!-)\.';

    /** If no host starts at one letter of a label, none starts at a later one, unless it follows an underscore. */
    private const SKIP_LABEL = '(?![_-])(?=[^' . self::NOT_IN_HOST . ']{1,63}+\.)(?:[^' . self::NOT_IN_HOST . ']*_|[^.]++)(*SKIP)(*FAIL)';
    private const LATIN_LABELS = '(?:[' . self::LATIN . '-]+\.)+';

    private const PATH_LETTERS = self::LATIN . '\x{400}-\x{4ff}=_#/+\-';
    private const PATH_PUNCTUATION = '!*\';:,.$%[\]\x{2013}\~@|&';
    private const PATH_PART = '[' . self::PATH_LETTERS . self::PATH_PUNCTUATION . ']';
    private const BRACKETS = '\((?:' . self::PATH_PART . '+|' . self::PATH_PART . '*\(' . self::PATH_PART . '+\)' . self::PATH_PART . '*)\)';
    /** Possessive, so that a long path does not exhaust PCRE's stack. */
    private const PATH = '/(?:[' . self::PATH_PUNCTUATION . ']*+(?:[' . self::PATH_LETTERS . ']++|' . self::BRACKETS . '))*+';
    private const QUERY = '(?:\?[a-z0-9_!?*\'@();:&=+$/%#[\].,\~|-]*[a-z0-9_&=#/-])?';

    /** X's own short links end with their code. */
    private const SHORT_LINK = 'https?://t\.co/[a-z0-9]+' . self::QUERY;

    private static ?string $domain = null;

    /** @return iterable<array{int, int}> The start and the end of each address, in bytes. */
    public static function in(string $text): iterable
    {
        // Most quotes have no dot within a word, and so need no list of domains. Without a domain, the slow search for a host is needless.
        if (!preg_match('~\S\.\pL~u', $text) || !preg_match('~\.' . self::domain() . '~iu', $text)) {
            return;
        }
        $pattern = '~(?<![a-z0-9@＠$#＃])(?:' . self::SHORT_LINK
            . '|(https?://)?(' . self::LABELS . self::domain() . ')(?::[0-9]+)?(' . self::PATH . ')?' . self::QUERY . '|' . self::SKIP_LABEL . ')~iu';
        preg_match_all($pattern, $text, $candidates, PREG_SET_ORDER | PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL);
        foreach ($candidates as [[$whole, $start], [$scheme], [$host], [$path]]) {
            if ($scheme !== null || $host === null) {
                yield [$start, $start + strlen($whole)];
            } elseif ($start === 0 || strpos('-_./', $text[$start - 1]) === false) {
                // Without a scheme only Latin names count, and a port or a query only with a path.
                preg_match_all('~' . self::LATIN_LABELS . self::domain() . '~iu', $host, $names, PREG_OFFSET_CAPTURE);
                foreach ($names[0] as [$name, $index]) {
                    $end = $index + strlen($name);
                    yield [$start + $index, $start + ($path !== null && $end === strlen($host) ? strlen($whole) : $end)];
                }
            }
        }
    }

    /** The pattern of a top-level domain, from src/core/tweet/domains.ts. Until that is built, none matches. */
    private static function domain(): string
    {
        $file = Plugin::path(self::DOMAINS_FILE);
        return self::$domain ??= is_file($file) ? (string) file_get_contents($file) : '(?!)';
    }
}
