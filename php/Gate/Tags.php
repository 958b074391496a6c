<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/** WordPress's reader of tags, which reads them as a browser does, with each tag's place. */
final class Tags extends \WP_HTML_Tag_Processor
{
    /** @return array{int, string} Where the current tag starts, and its text. That of a script or a textarea includes the content and the end tag. */
    public function current(): array
    {
        $this->set_bookmark('tag');
        $span = $this->bookmarks['tag'];
        // WordPress 6.5 does not count the closing bracket.
        $end = strpos($this->html, '>', $span->start + $span->length - 1) + 1;
        return [$span->start, substr($this->html, $span->start, $end - $span->start)];
    }

    /** @return array<string, string> The attributes of a tag as written: before 6.6, WordPress decodes less than a browser does. */
    public static function attributesOf(string $tag): array
    {
        $reader = new self(str_replace('&', '&amp;', $tag));
        $attributes = [];
        foreach (($reader->next_tag() ? $reader->get_attribute_names_with_prefix('') : null) ?? [] as $name) {
            $value = $reader->get_attribute((string) $name);
            $attributes[$name] = is_string($value) ? $value : '';
        }
        return $attributes;
    }

    /** The tag that some markup starts with, without a script's or a textarea's content. Nothing, if it never ends. */
    public static function startTagOf(string $markup): ?string
    {
        // Under another name, only the tag is read.
        $reader = new self(substr_replace($markup, 'q', 1, 1));
        return $reader->next_tag() ? substr($markup, 0, strlen($reader->current()[1])) : null;
    }
}
