<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use VerbatimEditor\Settings;
use WP_Post;

defined('ABSPATH') || exit;

/** Better Click To Tweet's `[bctt]`, with its defaults and the class names that themes style. */
final class ClickToTweet
{
    private const TAG = 'bctt';

    private const MAX_LENGTH = 280;

    /** An address as X counts it, and the space before it. */
    private const URL_LENGTH = Length::OF_URL + 1;

    /** More than a tweet of plain text can hold. */
    private const MAX_TITLE_BYTES = 1000;

    /** A longer `username` or `url` is ignored. Both go into a tag, and WordPress 6.5's `convert_smilies()` fails on a tag of 1 MB. */
    private const MAX_PARAMETER_BYTES = 8192;

    private static bool $isOurs = false;

    public static function register(): void
    {
        self::$isOurs = !shortcode_exists(self::TAG);
        if (self::$isOurs) {
            add_shortcode(self::TAG, [self::class, 'render']);
            ShortcodeLimits::register();
        }
    }

    /** @param array<string, string>|string $attributes */
    public static function render($attributes = []): string
    {
        $post = get_post();
        if (!ShortcodeLimits::admitsAnother($post->ID ?? 0)) {
            return esc_html(((array) $attributes)['tweet'] ?? '');
        }
        $values = self::read($attributes, $post);
        if ($values['tweet'] === '') {
            return '';
        }
        $via = $values['via'] === 'yes' && strlen($values['username']) <= self::MAX_PARAMETER_BYTES ? ltrim($values['username'], '@') : '';
        $url = self::longUrl($values['url'], $post);
        $url = Address::isOwn($url, $post) ? ShortLinks::lookUp($url, $post) : $url;
        $room = self::MAX_LENGTH - ($url === '' ? 0 : self::URL_LENGTH) - ($via === '' ? 0 : strlen(" via @$via"));
        $intent = new Intent(Intent::X, ['text' => self::fit($values['tweet'], $room), 'url' => '', 'via' => $via]);

        Style::enqueue();
        return sprintf(
            '<span class="bctt-click-to-tweet"><span class="bctt-ctt-text"><a %1$s>%2$s</a></span> <a class="bctt-ctt-btn" %1$s>%3$s</a></span>',
            sprintf('href="%s" target="_blank" rel="%s"', esc_attr($intent->sharing($url)), $values['nofollow'] === 'no' ? 'noopener' : 'noopener nofollow'),
            htmlspecialchars($values['tweet'], ENT_QUOTES | ENT_SUBSTITUTE),
            htmlspecialchars($values['prompt'], ENT_QUOTES | ENT_SUBSTITUTE)
        );
    }

    /** @return string[] The site's own addresses that the shortcodes of a post share, unshortened. */
    public static function longUrls(WP_Post $post): array
    {
        $content = self::$isOurs ? ShortcodeLimits::apply($post->post_content) : '';
        preg_match_all('/' . get_shortcode_regex([self::TAG]) . '/', $content, $matches, PREG_SET_ORDER);
        $urls = [];
        foreach ($matches as [, $escape, , $attributes]) {
            if ($escape === '') {
                $urls[] = self::longUrl(self::read(shortcode_parse_atts($attributes), $post)['url'], $post);
            }
        }
        return array_filter(array_unique($urls), static fn (string $url): bool => Address::isOwn($url, $post));
    }

    /**
     * @param array<string, string>|string $attributes
     * @return array<string, string> As plain text.
     */
    private static function read($attributes, ?WP_Post $post): array
    {
        $ownHandle = Settings::get('tweet_network') === 'x' ? Settings::get('tweet_via') : '';
        $defaults = [
            'tweet' => $post ? self::title($post) : '',
            'via' => 'yes',
            'username' => get_option('bctt-twitter-handle') ?: $ownHandle,
            'url' => 'yes',
            'nofollow' => 'no',
            'prompt' => __('Share on X', 'verbatim-editor'),
        ];
        // wpautop() runs before shortcodes, and marks the line breaks of an attribute too.
        $plain = static fn ($value): string => is_string($value)
            ? trim(html_entity_decode(str_replace("<br />\n", "\n", $value), ENT_QUOTES | ENT_HTML5, 'UTF-8'))
            : '';
        return array_map($plain, shortcode_atts($defaults, (array) $attributes, self::TAG));
    }

    /** A huge title is cut before the title's filters run, because every shortcode repeats that work and the result. */
    private static function title(WP_Post $post): string
    {
        $copy = clone $post;
        $copy->post_title = Length::head($post->post_title, self::MAX_TITLE_BYTES);
        return wp_strip_all_tags(get_the_title($copy)) . ($copy->post_title === $post->post_title ? '' : '…');
    }

    /** @param string $choice "yes", "no" or an address. */
    private static function longUrl(string $choice, ?WP_Post $post): string
    {
        if (strlen($choice) <= self::MAX_PARAMETER_BYTES && preg_match('~^https?://\S+$~i', $choice)) {
            return $choice;
        }
        return $choice === 'no' ? '' : Address::of($post);
    }

    /** Posts rely on long text being cut for them. X counts the ellipsis as two. */
    private static function fit(string $text, int $room): string
    {
        $start = Length::cut($text, $room);
        if ($start === $text) {
            return $text;
        }
        // Back to the end of a word, where the script has words and one ends near.
        $start = Length::cut($start, $room - 2);
        return (preg_replace('/\s+\S{0,30}$/u', '', $start) ?? $start) . '…';
    }
}
