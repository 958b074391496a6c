<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use Generator;
use VerbatimEditor\Hook;
use WP_HTML_Tag_Processor;
use WP_Post;

defined('ABSPATH') || exit;

/** Brings the stored tweet links of some HTML up to date for readers. */
final class Links
{
    private const LINK_CLASS = 'tweet-link';

    private const NO_URL_CLASS = 'tweet-link-no-url';

    /** @var array<string, true> What this request has written. A post that shows another must not claim its links. */
    private static array $written = [];

    public static function mayBeIn(string $html): bool
    {
        return preg_match('/' . self::LINK_CLASS . '/', $html) !== 0;
    }

    public static function render(string $html, ?WP_Post $post): string
    {
        if (!self::mayBeIn($html)) {
            return $html;
        }
        $tags = new WP_HTML_Tag_Processor($html);
        foreach (self::find($tags) as $id => $intent) {
            $rel = wp_parse_list(self::attribute($tags, 'rel'));
            if (isset(self::$written[self::attribute($tags, 'href')]) && in_array('nofollow', $rel, true)) {
                continue;
            }
            $url = $tags->has_class(self::NO_URL_CLASS) ? '' : ShortLinks::lookUp(Address::of($post, $id), $post);
            self::setHref($tags, $intent->sharing($url));
            $tags->set_attribute('id', $id);
            $tags->set_attribute('target', '_blank');
            $tags->set_attribute('rel', implode(' ', array_unique(['noopener', 'nofollow', ...$rel])));
            Style::enqueue();
        }
        return $tags->get_updated_html();
    }

    /** @return string[] The addresses that the links of a post share, unshortened. */
    public static function longUrls(WP_Post $post): array
    {
        $urls = [];
        $tags = new WP_HTML_Tag_Processor($post->post_content);
        foreach (self::find($tags) as $id => $intent) {
            if (!$tags->has_class(self::NO_URL_CLASS)) {
                $urls[] = Address::of($post, $id);
            }
        }
        return $urls;
    }

    /**
     * Stops at each tweet link. Links written by hand may lack an id, or share one.
     *
     * @return Generator<string, Intent> By an id that no earlier link has.
     */
    private static function find(WP_HTML_Tag_Processor $tags): Generator
    {
        $uses = [];
        while ($tags->next_tag(['tag_name' => 'A', 'class_name' => self::LINK_CLASS])) {
            $href = self::attribute($tags, 'href');
            $intent = Intent::parse($href);
            if ($intent) {
                $id = self::attribute($tags, 'id') ?: 'tweet-' . substr(md5($href), 0, 6);
                $uses[$id] = ($uses[$id] ?? 0) + 1;
                yield ($uses[$id] > 1 ? "$id-$uses[$id]" : $id) => $intent;
            }
        }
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
