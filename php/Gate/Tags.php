<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/** WordPress's reader of tags, which reads them as a browser does, with each tag's place. */
final class Tags extends \WP_HTML_Tag_Processor
{
    public const MAX_SEEK_OPS = PHP_INT_MAX;

    /**
     * What `in()` hides from the HTML API: the names of raw text elements, and `</!` and `</?`. WordPress 6.5
     * ends those in other places than a browser does.
     */
    private const MISREAD = ['~<\K(?=iframe|noembed|noframes|script|style|textarea|title|xmp).~i', '~</\K[!?]~'];

    /**
     * The start tags of a text, read as if `ActiveMarkup::ENDING` followed it.
     *
     * @param string[] $rawText The elements whose content is text.
     * @return \Generator<array{int, string, string, string, int}> For each: its start, its name, the tag, its raw text, and the end of all that.
     */
    public static function in(string $text, array $rawText): \Generator
    {
        $html = $text . ActiveMarkup::ENDING;
        $reader = new self(preg_replace(self::MISREAD, ['q', '#'], $text) . ActiveMarkup::ENDING);
        $hasToken = $reader->next_token();
        while ($hasToken) {
            if ($reader->parser_state !== self::STATE_MATCHED_TAG) {
                // WordPress 6.5 overlooks the end of a comment of one character, such as `</3>`.
                $hasToken = $reader->parser_state === self::STATE_FUNKY_COMMENT ? $reader->nextTokenFrom(strpos($html, '>', $reader->span()[0]) + 1) : $reader->next_token();
                continue;
            }
            [$start, $end] = $reader->span();
            if ($start >= strlen($text)) {
                return;
            }
            $tag = substr($html, $start, $end - $start);
            $name = strtolower(substr($tag, 1, strcspn($tag, " \t\r\n\f/>") - 1));
            $content = '';
            if (in_array($name, $rawText, true)) {
                $content = substr($html, $end, self::endOfRawText($html, $name, $end) - $end);
                $end = $reader->nextTokenFrom($end + strlen($content)) ? $reader->span()[1] : strlen($html);
            }
            // Moving on first frees the tag's attributes, before the caller reads them again.
            $hasToken = $reader->next_token();
            if ($tag[1] !== '/') {
                yield [$start, $name, $tag, $content, $end];
            }
        }
        if ($reader->paused_at_incomplete_token()) {
            throw new \RuntimeException('unreadable HTML');
        }
    }

    /** @return array{int, string} Where the current tag starts, and its text. That of a script or a textarea includes the content and the end tag. */
    public function current(): array
    {
        [$start, $end] = $this->span();
        return [$start, substr($this->html, $start, $end - $start)];
    }

    /** @return array<string, string> The attributes of a start tag as written: before 6.6, WordPress decodes less than a browser does. */
    public static function attributesOf(string $tag): array
    {
        $reader = new self(str_replace('&', '&amp;', substr_replace($tag, 'q', 1, 1)));
        $attributes = [];
        foreach (($reader->next_tag() ? $reader->get_attribute_names_with_prefix('') : null) ?? [] as $name) {
            $value = $reader->get_attribute((string) $name);
            $attributes[str_replace('&amp;', '&', (string) $name)] = is_string($value) ? $value : '';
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

    /** @return array{int, int} The start and the end of the current tag. */
    private function span(): array
    {
        $this->set_bookmark('tag');
        $span = $this->bookmarks['tag'];
        // WordPress 6.5 does not count the closing bracket.
        return [$span->start, strpos($this->html, '>', $span->start + $span->length - 1) + 1];
    }

    private function nextTokenFrom(int $offset): bool
    {
        $this->bookmarks['next'] = new \WP_HTML_Span($offset, 1);
        return $this->seek('next');
    }

    /** In a script, `<!--` and then `<script>` make a browser skip the next end tag, unless `-->` comes first. */
    private static function endOfRawText(string $html, string $name, int $at): int
    {
        $marks = $name === 'script' ? '<!(?=--)|-->|</?script' : "</$name";
        [$isInComment, $isNested] = [false, false];
        while (preg_match("~(?:$marks" . '(?=[ \t\r\n\f/>]))~i', $html, $found, PREG_OFFSET_CAPTURE, $at)) {
            [$mark, $start] = $found[0];
            $at = $start + strlen($mark);
            if ($mark[1] === '/' && !$isNested) {
                return $start;
            }
            $isInComment = $mark === '<!' || ($isInComment && $mark !== '-->');
            $isNested = $mark === '<!' ? $isNested : $isInComment && $mark[1] !== '/';
        }
        return strlen($html);
    }
}
