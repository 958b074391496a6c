<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/**
 * Finds what can run or load active content, and kses would not let in. src/core/html/active.ts is
 * its twin, and both run fixtures/active.json. Time and memory are linear in the text's length.
 */
final class ActiveMarkup
{
    private const ELEMENTS = [
        'animate', 'applet', 'base', 'embed', 'fencedframe', 'form', 'frame', 'frameset', 'iframe', 'link', 'meta', 'noscript', 'object',
        'portal', 'script', 'set', 'style',
    ];

    /** These say what such an element loads or does. Editors change the others. */
    private const KEY_ATTRIBUTES = ['action', 'attributename', 'code', 'codebase', 'content', 'data', 'from', 'href', 'http-equiv', 'src', 'to', 'values', 'xlink:href'];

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

    /** In a block's attributes, an escape can spell any sign. */
    private const JSON_ESCAPE = '\\\\[u"/bnrtf]';

    /** @return Active[] In the text's tags, and in the attributes of its blocks, which a renderer may print as HTML. */
    public static function in(string $text): array
    {
        if (!self::hasSign($text, '|' . self::JSON_ESCAPE)) {
            return [];
        }
        $found = self::inTags($text);
        [$depth, $isDormant] = [0, false];
        foreach (BlockComments::byStart($text) as $start => $comment) {
            $depth += BlockComments::depthChange($comment);
            $isDormant = $isDormant || $depth < 0;
            foreach (BlockComments::htmlIn($comment) as [, $html]) {
                foreach (self::inTags($html) as $active) {
                    [$active->start, $active->markup, $active->isInBlock, $active->isDormant] = [$start, $comment, true, $isDormant];
                    $found[] = $active;
                }
            }
        }
        return $found;
    }

    /** @return string[] */
    public static function scopedKeysIn(string $text): array
    {
        return array_map(static fn (Active $active): string => $active->scopedKey(), self::in($text));
    }

    /** @return string[] */
    public static function storedKeysIn(string $text): array
    {
        return array_map(static fn (Active $active): string => $active->storedKey(), self::in($text));
    }

    /** @return Active[] With `$isInSvg`, only a program is text. */
    public static function inTags(string $text, int $offset = 0, bool $isInSvg = false): array
    {
        if (strpos($text, '<') === false || !self::hasSign($text)) {
            return [];
        }
        $found = [];
        $allowed = wp_kses_allowed_html('post');
        $rawText = $isInSvg ? self::HOLDS_PROGRAM : [...self::HOLDS_PROGRAM, ...self::HOLDS_TEXT];
        foreach (Tags::in($text, $rawText) as [$start, $element, $tag, $content, $end]) {
            $isProgram = $content !== '' && in_array($element, self::HOLDS_PROGRAM, true);
            if (self::hasSign($tag)) {
                $markup = substr($text, $start, $end - $start);
                foreach (self::inTag($element, $tag, $isProgram ? $content : '', $allowed[$element] ?? null) as $active) {
                    [$active->start, $active->markup] = [$offset + $start, $markup];
                    $found[] = $active;
                }
            }
            if ($content !== '' && !$isProgram) {
                $from = $start + strlen($tag);
                array_push($found, ...self::inTags((string) substr($text, $from, strlen($content)), $offset + $from, true));
            }
        }
        return $found;
    }

    /** A quick test that most texts fail. No text that fails it has anything active. */
    private static function hasSign(string $text, string $more = ''): bool
    {
        static $sign;
        $sign ??= '<(?:' . implode('|', self::ELEMENTS) . ')\b'
            . '|[\s/"\'](?:(?:on[a-z][^ \t\r\n\f/>=]{0,60}+|srcdoc)\s*+=|on[^ \t\r\n\f/>=]{61})'
            . '|(?:' . implode('|', self::ADDRESSES) . ')\s*+=\s*+["\']?[\0- ]*+[jvd&]';
        return preg_match("~$sign$more~i", $text) !== 0;
    }

    /**
     * @param mixed $allowed What kses allows in this element, if it allows the element.
     * @return Active[]
     */
    private static function inTag(string $element, string $tag, string $program, $allowed): array
    {
        $attributes = strlen($tag) > strlen($element) + 2 ? Tags::attributesOf($tag) : [];
        $found = [];
        if (in_array($element, self::ELEMENTS, true) && ($allowed === null || !self::ksesKeeps($element, $attributes, (array) $allowed))) {
            $found[] = new Active("<$element", implode(' ', ["<$element", ...self::keyValues($attributes), preg_replace(self::LAYOUT, '', $program) ?? $program]));
        }
        foreach ($attributes as $attribute => $value) {
            $code = self::meaning($value);
            $name = $code === '' ? null : self::nameOf($element, (string) $attribute, $code, !empty($allowed[$attribute]));
            if ($name) {
                $found[] = $active = new Active($name, "$attribute=$code");
                [$active->attribute, $active->value] = [$attribute, $value];
            }
        }
        return $found;
    }

    /**
     * @param array<string, string> $attributes
     * @return string[]
     */
    private static function keyValues(array $attributes): array
    {
        $values = [];
        foreach (array_intersect(self::KEY_ATTRIBUTES, array_keys($attributes)) as $name) {
            $values[] = self::meaning($attributes[$name]);
        }
        return array_values(array_filter($values, 'strlen'));
    }

    private static function nameOf(string $element, string $attribute, string $code, bool $ksesAllows): ?string
    {
        if (preg_match(self::HANDLER, $attribute)) {
            return $ksesAllows ? null : $attribute;
        }
        $scheme = in_array($attribute, self::ADDRESSES, true) && preg_match(self::RUNNING_SCHEME, $code, $match) ? strtolower($match[0]) : null;
        // An image runs nothing, whatever its data.
        return in_array($scheme, wp_allowed_protocols(), true) || ($element === 'img' && $scheme === 'data') ? null : $scheme;
    }

    /**
     * Whether anyone may write this element here, as anyone may an `object` with a PDF of the site's.
     *
     * @param array<string, string> $attributes
     * @param mixed[]               $allowed
     */
    private static function ksesKeeps(string $element, array $attributes, array $allowed): bool
    {
        $values = self::keyValues($attributes);
        $required = array_filter($allowed, static fn ($rule): bool => !empty($rule['required']));
        if (!$values || array_diff_key($required, $attributes)) {
            return !$values;
        }
        // kses is given only the attributes that it knows, because its time grows with the square of their number.
        $written = '';
        foreach (array_intersect_key($attributes, $allowed) as $name => $value) {
            $written .= " $name=\"" . str_replace('"', '&quot;', $value) . '"';
        }
        return self::keyValues(Tags::attributesOf(wp_kses_attr($element, $written, [$element => $allowed], wp_allowed_protocols()))) === $values;
    }

    /** An attribute's value as a browser decodes it, without the white space that it may skip. */
    private static function meaning(string $value): string
    {
        $decode = static function (array $entity): string {
            if (!isset($entity[1])) {
                return html_entity_decode($entity[0], ENT_QUOTES | ENT_HTML5, 'UTF-8');
            }
            $code = (int) min(isset($entity[2]) ? (float) $entity[2] : hexdec($entity[1]), 0x110000) ?: 0xFFFD;
            return $code < 128 ? chr($code) : html_entity_decode("&#$code;", ENT_QUOTES | ENT_HTML5, 'UTF-8');
        };
        $decoded = preg_replace_callback('~&(?:#x([\da-f]++);?|#(\d++);?|[a-z][a-z\d]*+;)~i', $decode, $value) ?? $value;
        return preg_replace('~[\0- ]++~', '', $decoded) ?? $decoded;
    }
}
