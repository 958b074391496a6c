<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/**
 * Finds what can run or load active content, and kses would not let in. src/core/html/active.ts is
 * its twin, and both run fixtures/active.json.
 */
final class ActiveMarkup
{
    private const ELEMENTS = [
        'animate', 'applet', 'base', 'embed', 'fencedframe', 'form', 'frame', 'frameset', 'iframe', 'link', 'meta', 'noscript', 'object',
        'portal', 'script', 'set', 'style',
    ];

    /** These say what such an element loads or does. Editors change the others. */
    private const TELLING = ['action', 'attributename', 'code', 'codebase', 'content', 'data', 'from', 'href', 'http-equiv', 'src', 'to', 'values', 'xlink:href'];

    private const ADDRESSES = ['action', 'background', 'data', 'formaction', 'href', 'poster', 'src', 'xlink:href'];
    private const RUNNING_SCHEME = '~^(?:javascript|vbscript|data(?!:image/(?!svg)))(?=:)~i';
    private const HANDLER = '~^(?:on[a-z]|srcdoc$)~';

    private const HOLDS_PROGRAM = ['script', 'style'];

    /** Text to a browser, but markup again inside SVG or MathML. */
    private const HOLDS_TEXT = ['iframe', 'noembed', 'noframes', 'textarea', 'title', 'xmp'];

    /** Ends whatever a text leaves open, as the rest of a page might. */
    public const ENDING = "\n\"'\"'>--></script></style></iframe></noembed></noframes></textarea></title></xmp>";

    /** What editors and formatters add to a program without meaning to change it. */
    private const LAYOUT = '~</?p>|<br ?/?>|(?:// ?)?(?:<!\[CDATA\[|\]\]>)|[ \t\r\n\f]~';

    private const MAX_DEPTH = 8;

    /**
     * @return Active[] In the text's tags, and in the attributes of its blocks, which a renderer may print as HTML.
     * @throws \RuntimeException If the text cannot be read to its end.
     */
    public static function in(string $text): array
    {
        $found = self::inTags($text);
        foreach (BlockComments::in($text) as [$start, $comment, $attributes]) {
            array_walk_recursive($attributes, static function ($value) use (&$found, $start, $comment): void {
                foreach (is_string($value) ? self::inTags($value) : [] as $active) {
                    [$active->start, $active->markup] = [$start, $comment];
                    $found[] = $active;
                }
            });
        }
        return $found;
    }

    /** @return Active[] */
    public static function inTags(string $text, int $offset = 0, int $depth = 0): array
    {
        if (strpos($text, '<') === false) {
            return [];
        }
        $found = [];
        $tags = new Tags($text . self::ENDING);
        while ($tags->next_tag()) {
            $element = strtolower((string) $tags->get_tag());
            if ($tags->is_tag_closer() || !self::needsALook($element, $tags)) {
                continue;
            }
            [$start, $markup] = $tags->current();
            $from = strlen(Tags::startTagOf($markup) ?? $markup);
            $content = (string) substr($markup, $from, max(0, strrpos($markup, '</') - $from));
            foreach (self::inTag($element, $markup, in_array($element, self::HOLDS_PROGRAM, true) ? $content : '') as $active) {
                [$active->start, $active->markup] = [$offset + $start, substr($markup, 0, strlen($text) - $start)];
                $found[] = $active;
            }
            if (in_array($element, self::HOLDS_TEXT, true) && $depth < self::MAX_DEPTH) {
                array_push($found, ...self::inTags((string) substr($content, 0, max(0, strlen($text) - $start - $from)), $offset + $start + $from, $depth + 1));
            }
        }
        if ($tags->paused_at_incomplete_token() || $depth >= self::MAX_DEPTH) {
            throw new \RuntimeException('unreadable HTML');
        }
        return $found;
    }

    /** A quick test that nearly all tags fail. */
    private static function needsALook(string $element, Tags $tags): bool
    {
        foreach ($tags->get_attribute_names_with_prefix('') ?? [] as $name) {
            $isAddress = in_array($name, self::ADDRESSES, true);
            if ($isAddress ? !preg_match('~^(?:https?:|[/#])~', (string) $tags->get_attribute($name)) : preg_match(self::HANDLER, (string) $name)) {
                return true;
            }
        }
        return in_array($element, self::ELEMENTS, true) || in_array($element, self::HOLDS_TEXT, true);
    }

    /** @return Active[] */
    private static function inTag(string $element, string $tag, string $program): array
    {
        $attributes = Tags::attributesOf($tag);
        $found = [];
        if (in_array($element, self::ELEMENTS, true) && !self::ksesKeeps($element, $tag)) {
            $values = array_map(static fn (string $name): string => self::meaning($attributes[$name] ?? ''), self::TELLING);
            $found[] = new Active("<$element", implode(' ', ["<$element", ...array_filter($values, 'strlen'), preg_replace(self::LAYOUT, '', $program) ?? $program]));
        }
        foreach ($attributes as $attribute => $value) {
            $code = self::meaning($value);
            $name = $code === '' ? null : self::nameOf($element, (string) $attribute, $code);
            if ($name) {
                $found[] = $active = new Active($name, "$attribute=$code");
                [$active->attribute, $active->value] = [$attribute, $value];
            }
        }
        return $found;
    }

    private static function nameOf(string $element, string $attribute, string $code): ?string
    {
        if (preg_match(self::HANDLER, $attribute)) {
            return empty(wp_kses_allowed_html('post')[$element][$attribute]) ? $attribute : null;
        }
        $scheme = in_array($attribute, self::ADDRESSES, true) && preg_match(self::RUNNING_SCHEME, $code, $match) ? strtolower($match[0]) : null;
        // An image runs nothing, whatever its data.
        return in_array($scheme, wp_allowed_protocols(), true) || ($element === 'img' && $scheme === 'data') ? null : $scheme;
    }

    /** Whether anyone may write this element here, as anyone may an `object` with a PDF of the site's. */
    private static function ksesKeeps(string $element, string $tag): bool
    {
        if (!isset(wp_kses_allowed_html('post')[$element])) {
            return false;
        }
        $telling = static fn (string $html): array => array_map([self::class, 'meaning'], array_intersect_key(Tags::attributesOf($html), array_flip(self::TELLING)));
        return $telling(wp_kses_post($tag)) === $telling($tag);
    }

    /** An attribute's value as a browser decodes it, without the white space that it may skip. */
    private static function meaning(string $value): string
    {
        $decode = static function (array $entity): string {
            $code = isset($entity[2]) ? (int) $entity[2] : (isset($entity[1]) ? (int) hexdec($entity[1]) : null);
            return $code !== null && $code < 128 ? chr($code) : html_entity_decode($code ? "&#$code;" : $entity[0], ENT_QUOTES | ENT_HTML5, 'UTF-8');
        };
        $decoded = preg_replace_callback('~&(?:#x([\da-f]++);?|#(\d++);?|[a-z][a-z\d]*+;)~i', $decode, $value) ?? $value;
        return preg_replace('~[\0- ]++~', '', $decoded) ?? $decoded;
    }
}
