<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** WordPress's formatters: where each runs, and which characters of a text it acts on. */
final class Formatters
{
    /** A URL that is alone in its line or paragraph. The match is its two slashes. */
    public const LONE_URL = '(?<![^\s>])(?i:https?):\K//(?=[^\s<>"]++[ \t]*+(?:[\r\n]|\z|</[pP]))';

    private const FUNCTIONS = ['wptexturize', 'wpautop', 'convert_chars', 'convert_smilies', 'capital_P_dangit', 'wp_filter_content_tags', 'do_shortcode', 'wc_do_oembeds'];

    /** @return array<int, string[]> The names of those on a hook, by priority. Themes move them, and blocks take wpautop out. */
    public static function on(string $hook): array
    {
        $callbacks = array_combine(self::FUNCTIONS, self::FUNCTIONS);
        foreach (isset($GLOBALS['wp_embed']) ? ['autoembed', 'run_shortcode'] : [] as $method) {
            $callbacks[$method] = [$GLOBALS['wp_embed'], $method];
        }
        $names = [];
        foreach ($callbacks as $name => $callback) {
            $priority = has_filter($hook, $callback);
            if (is_int($priority)) {
                $names[$priority][] = $name;
            }
        }
        return $names;
    }

    /** A pattern for characters that keep a formatter from acting once they are escaped. Null if it needs none. */
    public static function trigger(string $formatter): ?string
    {
        switch ($formatter) {
            case 'wptexturize':
                return '["\']++|`++(?<=``)|--++|(?<!\w)-(?!\w)|\.\.\.++|(?<=[\d.,])x(?=\d)|(?<= )\((?=tm\))';
            case 'capital_P_dangit':
                return 'Word\Kp(?=ress)';
            case 'convert_smilies':
                return get_option('use_smilies') ? self::smileyStart((array) ($GLOBALS['wpsmiliestrans'] ?? [])) : null;
            case 'autoembed':
            case 'wc_do_oembeds':
                return self::LONE_URL;
            case 'run_shortcode':
                return Settings::get('shortcodes_in_code') ? null : self::shortcodeBracket('embed');
            case 'do_shortcode':
                return Settings::get('shortcodes_in_code') ? null : self::trigger('strip_shortcodes');
            case 'strip_shortcodes':
                return self::shortcodeBracket(self::anyOf($GLOBALS['shortcode_tags']));
            case 'strip_tags':
                // Without its tags, code that mentions `[code]` or `[raw]` would be read as that notation.
                return '\[';
            default:
                return null;
        }
    }

    /** A pattern for the tag of a registered shortcode. */
    public static function shortcodeTag(): string
    {
        return '\[/?' . self::anyOf($GLOBALS['shortcode_tags']) . '(?![\w-])[^[\]<>]*+\]';
    }

    /** @param string[] $smilies By their text. The match is its first character, unless that is `<` or not ASCII. */
    private static function smileyStart(array $smilies): string
    {
        static $last, $pattern;
        if ($smilies !== $last) {
            $start = static fn (string $text): string => preg_quote($text[0], '~') . '(?=' . preg_quote(substr($text, 1), '~') . ')';
            [$last, $pattern] = [$smilies, implode('|', array_map($start, preg_grep('/^[!-;=-~]./', array_map('strval', array_keys($smilies))))) ?: '(?!)'];
        }
        return $pattern;
    }

    /** `[[name]]` is left to WordPress, which prints it as `[name]`. */
    private static function shortcodeBracket(string $name): string
    {
        return "\\[\\[$name(?![\\w-])[^[\\]<>]*+\\](?:[^[\\]<>]*+\\[/$name\\])?\\](*SKIP)(*FAIL)|\\[(?=/?$name(?![\\w-]))";
    }

    /** @param mixed[] $table Its keys are the texts to match. */
    private static function anyOf(array $table): string
    {
        return '(?:' . implode('|', [...array_map(static fn ($key): string => preg_quote((string) $key, '~'), array_keys($table)), '(?!)']) . ')';
    }
}
