<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** Tags and comments, read as src/core/html/markup.ts reads them: what is not a complete tag is text. */
final class Markup
{
    public const NAME_END = '(?=[/>]|' . Source::SPACE . ')';

    public const NAME = '[a-z][\w.:-]*+(?<!:)' . self::NAME_END;

    /**
     * What follows a tag's name. It ends in `>` if the tag is complete, and else after the last
     * quoted value, which keeps unclosed tags from costing quadratic time.
     */
    public const REST = '(?:' . self::UNQUOTED . '=' . Source::SPACE . '*+(?:"[^"]*+"|\'[^\']*+\'))*+(?:' . self::UNQUOTED . '>)?+';

    private const UNQUOTED = '[^<>=]*+(?:=(?!' . Source::SPACE . '*+["\'])[^<>=]*+)*+';

    private const START_TAG = '~<' . self::NAME . self::REST . '~iA';

    private const ATTRIBUTE = '~([^\s/>][^\s/>=]*+)(?:\s*+=\s*+(?|"([^"]*+)"|\'([^\']*+)\'|([^\s>]*+)))?~';

    /** The end of the comment, declaration or instruction at a position, if it has one. */
    public static function commentEnd(Source $source, int $start): ?int
    {
        $closer = $source->text[$start + 1] === '?' ? '~\?>~' : '~>~';
        if (substr($source->text, $start, 4) === '<!--') {
            $closer = '~-->~';
        }
        return $source->next($closer, $start + 2)[1] ?? null;
    }

    /** The end of the tag in whose quoted attribute a region ends. The twin of src/core/regions/whole-tag.ts. */
    public static function endOfCutTag(Source $source, Region $region): ?int
    {
        $at = strrpos($region->textIn($source->text), '<');
        $start = $region->start + (int) $at;
        $tag = $at === false ? '' : ($source->match(self::START_TAG, $start)[0][0] ?? '');
        $cut = $region->end - $start;
        if (strlen($tag) <= $cut || $tag[-1] !== '>') {
            return null;
        }
        foreach (self::attributesOf($tag) as [[$attribute, $from]]) {
            if ($from < $cut && $cut < $from + strlen($attribute) && strpos('"\'', $attribute[-1]) !== false) {
                return $start + strlen($tag);
            }
        }
        return null;
    }

    public static function hasClass(string $tag, string $class): bool
    {
        return strpos($tag, $class) !== false && in_array($class, explode(' ', self::attributes($tag)['class'] ?? ''), true);
    }

    /** @return array<string, string> A start tag's values by their names in lower case, with entities as written. */
    public static function attributes(string $tag): array
    {
        $values = [];
        foreach (self::attributesOf($tag) as $attribute) {
            $values[strtolower($attribute[1][0])] ??= $attribute[2][0] ?? '';
        }
        return $values;
    }

    /** @return \Generator<array<int, array{string, int}>> Each attribute, its name and its value, with their offsets. */
    private static function attributesOf(string $tag): \Generator
    {
        $spaced = (string) preg_replace_callback('~(?! )' . Source::SPACE . '~', static fn (array $space): string => str_repeat(' ', strlen($space[0])), $tag);
        for ($at = strcspn($spaced, ' />'); preg_match(self::ATTRIBUTE, $spaced, $attribute, PREG_OFFSET_CAPTURE, $at);) {
            $at = $attribute[0][1] + strlen($attribute[0][0]);
            yield $attribute;
        }
    }
}
