<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\LatestPosts;
use VerbatimEditor\Render\Check;
use VerbatimEditor\Render\Tokens;

defined('ABSPATH') || exit;

/**
 * Bounds the work that `[bctt]` gives WordPress's shortcode parser.
 *
 * For each shortcode that is not self-closing, the parser searches the rest of the text for a closing
 * tag, which takes quadratic time. It also builds an array for each attribute, and six bytes of
 * shortcode become hundreds of markup. A shortcode over a limit is shown as written, as on a site
 * where nothing has registered it.
 */
final class ShortcodeLimits
{
    private const MAX_SHORTCODES = 1000;

    private const MAX_ATTRIBUTES = 1000;

    /** How many bytes the parser may search in all. A text under this keeps its shortcodes' bytes. */
    private const MAX_SEARCH_BYTES = 20000000;

    /** Each bracket is a step of the search. At PCRE's limit on steps, `do_shortcode()` loses the whole text. */
    private const MAX_BRACKETS = 100000;

    /** After blocks have brought in their text, and before `shortcode_unautop()`, which searches in the same way. */
    private const PRIORITY = 9;

    /** A shortcode up to its end, or up to an HTML tag among its attributes. */
    private const SHORTCODE = '(?<before>\[?)\[bctt(?![\w-])(?<attributes>[^\]<]*+)(?<end>\]?)(?<after>\]?)(?:\[/bctt\])?';

    public static function register(): void
    {
        ContentHooks::each(static fn (string $hook): Hook => Hook::add($hook, [self::class, 'apply'], self::PRIORITY));
        // An automatic excerpt strips shortcodes before any content filter runs.
        $skip = static fn (array $tags, string $text): array => self::isSlowToSearch($text) ? array_diff($tags, ['bctt']) : $tags;
        Hook::add('strip_shortcodes_tagnames', $skip, 10, 2);
        // Newer versions of the Latest Posts block run a post's shortcodes with no filter before that.
        Hook::add('the_post', static fn (\WP_Post $post) => self::suspend(LatestPosts::isRendering() && self::isSlowToSearch($post->post_content)));
        Hook::add('render_block_' . LatestPosts::BLOCK, static fn () => self::suspend(false));
    }

    /** Escapes the shortcodes that are over a limit. If the search would be slow, it makes the others self-closing. */
    public static function apply(string $text): string
    {
        if (strpos($text, '[bctt') === false) {
            return $text;
        }
        $isSlow = self::isSlowToSearch($text);
        $count = 0;
        $limit = static function (array $match) use ($isSlow, &$count): string {
            ['before' => $before, 'attributes' => $attributes, 'end' => $end, 'after' => $after] = $match;
            $allAttributes = $attributes . ($end === '' ? $match['rest'] ?? '' : '');
            // A link cannot stand in an HTML attribute, so a shortcode there never runs.
            if (isset($match['isTag']) || ++$count > self::MAX_SHORTCODES || preg_match_all(get_shortcode_atts_regex(), $allAttributes) > self::MAX_ATTRIBUTES) {
                return self::escape($match[0]);
            }
            if (!$isSlow || substr($attributes . $end, -2) === '/]') {
                return $match[0];
            }
            if ($before !== '' && $after !== '') {
                // WordPress shows [[bctt]] as [bctt].
                return self::escape("[bctt$attributes]");
            }
            return $end === '' ? self::escape($match[0]) : "{$before}[bctt$attributes /]$after";
        };
        $pattern = self::SHORTCODE . ($isSlow ? '' : '(?=(?<rest>[^\]]*+))');
        return Check::admit($text, Tokens::replace($text, "$pattern|" . Tokens::startingWith('<[a-zA-Z][^>]*?\[bctt') . '(?<isTag>)', $limit));
    }

    /** Bounds the output where no content filter has seen the shortcodes, as in the Latest Posts block. A page may show a post twice. */
    public static function admitsAnother(int $postId): bool
    {
        static $counts = [];
        $counts[$postId] = ($counts[$postId] ?? 0) + 1;
        return $counts[$postId] <= 2 * self::MAX_SHORTCODES;
    }

    private static function suspend(bool $isSuspended): void
    {
        static $callback;
        if ($isSuspended) {
            $callback ??= $GLOBALS['shortcode_tags']['bctt'] ?? null;
            remove_shortcode('bctt');
        } elseif ($callback) {
            add_shortcode('bctt', $callback);
            $callback = null;
        }
    }

    private static function isSlowToSearch(string $text): bool
    {
        return substr_count($text, '[bctt') * strlen($text) > self::MAX_SEARCH_BYTES || substr_count($text, '[') > self::MAX_BRACKETS;
    }

    /** The reference is hexadecimal, because `do_shortcode()` turns `&#91;` back into a bracket. */
    private static function escape(string $text): string
    {
        return str_replace('[bctt', '&#x5B;bctt', $text);
    }
}
