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

    /** @return array{int, int} Where the content of a script, a textarea or the like starts and ends in its text. */
    public static function contentOf(string $element): array
    {
        // Under another name, only its start tag is read.
        $reader = new self(substr_replace($element, 'q', 1, 1));
        $reader->next_tag();
        $start = strlen($reader->current()[1]);
        return [$start, max($start, (int) strrpos($element, '</'))];
    }
}
