<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use Generator;
use VerbatimEditor\Gate\Tags;
use VerbatimEditor\Hook;
use WP_HTML_Tag_Processor;
use WP_Post;

defined('ABSPATH') || exit;

/** Brings the stored tweet links of some HTML up to date for readers. */
final class Links
{
    private const LINK_CLASS = 'tweet-link';

    private const NO_URL_CLASS = 'tweet-link-no-url';

    /** A longer tag stays as stored. Encoding multiplies its size, and WordPress 6.5's `convert_smilies()` fails on a tag of 1 MB. */
    private const MAX_TAG_BYTES = 65536;

    /** @var array<string, true> What this request has written. A post that shows another must not claim its links. */
    private static array $written = [];

    public static function mayBeIn(string $html): bool
    {
        return preg_match('/' . self::LINK_CLASS . '/', $html) !== 0;
    }

    public static function render(string $html, ?WP_Post $post): string
    {
        $rendered = '';
        $copied = 0;
        foreach (self::find($html) as [$link, $id, $intent, $start, $end]) {
            $rel = wp_parse_list(self::attribute($link, 'rel'));
            if (isset(self::$written[self::attribute($link, 'href')]) && in_array('nofollow', $rel, true)) {
                continue;
            }
            $url = self::hasClass($link, self::NO_URL_CLASS) ? '' : ShortLinks::lookUp(Address::of($post, $id), $post);
            self::setHref($link, $intent->sharing($url));
            $link->set_attribute('id', $id);
            $link->set_attribute('target', '_blank');
            $link->set_attribute('rel', implode(' ', array_unique(['noopener', 'nofollow', ...$rel])));
            $rendered .= substr($html, $copied, $start - $copied) . $link->get_updated_html();
            $copied = $end;
            Style::enqueue();
        }
        return $rendered . substr($html, $copied);
    }

    /** @return string[] The addresses that the links of a post share, unshortened. */
    public static function longUrls(WP_Post $post): array
    {
        $urls = [];
        foreach (self::find($post->post_content) as [$link, $id]) {
            if (!self::hasClass($link, self::NO_URL_CLASS)) {
                $urls[] = Address::of($post, $id);
            }
        }
        return $urls;
    }

    /**
     * Finds each tweet link. Links written by hand may lack an id, or share one.
     * Each gets a processor of its own, because a processor revisits all its pending edits at every later token.
     *
     * @return Generator<array{WP_HTML_Tag_Processor, string, Intent, int, int}> The tag, an id that no earlier link has, the address, and the tag's start and end.
     */
    private static function find(string $html): Generator
    {
        $uses = [];
        foreach (self::startTags($html) as [$start, $tag]) {
            $link = new WP_HTML_Tag_Processor($tag);
            $link->next_tag();
            $href = self::attribute($link, 'href');
            $intent = Intent::parse($href);
            if ($intent) {
                $id = self::attribute($link, 'id') ?: 'tweet-' . substr(md5($href), 0, 6);
                $uses[$id] = ($uses[$id] ?? 0) + 1;
                yield [$link, $uses[$id] > 1 ? "$id-$uses[$id]" : $id, $intent, $start, $start + strlen($tag)];
            }
        }
    }

    /** @return array<array{int, string}> The offset and the text of each `a` tag that has the class. */
    private static function startTags(string $html): array
    {
        $found = [];
        $tags = new Tags(self::mayBeIn($html) ? $html : '');
        while ($tags->next_tag('A')) {
            if (self::hasClass($tags, self::LINK_CLASS)) {
                $found[] = $tags->current();
            }
        }
        return array_filter($found, static fn (array $tag): bool => strlen($tag[1]) <= self::MAX_TAG_BYTES);
    }

    /** Replaces the processor's `has_class()`, which takes quadratic time in the number of classes. */
    private static function hasClass(WP_HTML_Tag_Processor $tags, string $name): bool
    {
        return preg_match("/(?<!\\S)$name(?!\\S)/", self::attribute($tags, 'class')) === 1;
    }

    private static function attribute(WP_HTML_Tag_Processor $tags, string $name): string
    {
        $value = $tags->get_attribute($name);
        return is_string($value) ? $value : '';
    }

    /** Newer processors call esc_url(), which deletes encoded line breaks. An intent is encoded throughout. */
    private static function setHref(WP_HTML_Tag_Processor $tags, string $href): void
    {
        $keep = Hook::add('clean_url', static fn ($clean, $original) => $original === $href ? esc_attr($href) : $clean, 10, 2);
        $tags->set_attribute('href', $href);
        $keep->remove();
        self::$written[$href] = true;
    }
}
