<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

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

    public static function hasClass(string $tag, string $class): bool
    {
        if (strpos($tag, $class) === false) {
            return false;
        }
        preg_match_all(self::ATTRIBUTE, (string) preg_replace('~' . Source::SPACE . '~', ' ', $tag), $attributes, PREG_SET_ORDER);
        foreach ($attributes as $attribute) {
            if (strtolower($attribute[1]) === 'class') {
                return in_array($class, explode(' ', $attribute[2] ?? ''), true);
            }
        }
        return false;
    }
}
