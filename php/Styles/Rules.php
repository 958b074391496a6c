<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

defined('ABSPATH') || exit;

/** Writes a style's CSS as rules that do not nest, since the block editor breaks nested ones when it scopes them. */
final class Rules
{
    /**
     * @param mixed[]  $block As `CssReader` gives it.
     * @param string[] $elements
     * @param string[] $classes
     */
    public static function write(array $block, array $elements, array $classes): string
    {
        $classes = array_map(static fn (string $class): string => '.' . self::escape($class), $classes);
        $selector = implode(',', array_map(static fn (string $element): string => $element . implode('', $classes), $elements));
        // Block themes limit the width of each element, so padding would stick out of the column.
        $rules = ":where($selector){box-sizing:border-box}" . self::flatten($block, $selector, $classes);
        // The same to CSS, and no end tag to HTML.
        return str_replace('</', '<\/', $rules);
    }

    /**
     * @param mixed[]  $block
     * @param string[] $ownClasses A selector with one of these is whole, as it would be in a style sheet.
     */
    private static function flatten(array $block, string $selector, array $ownClasses): string
    {
        $rules = '';
        $declarations = [];
        foreach ([...$block, null] as $item) {
            if (is_string($item)) {
                $declarations[] = $item;
                continue;
            }
            $rules .= $declarations ? $selector . '{' . implode(';', $declarations) . '}' : '';
            $declarations = [];
            $rules .= $item ? self::rule($item[0], $item[1], $selector, $ownClasses) : '';
        }
        return $rules;
    }

    /**
     * @param string[] $head
     * @param mixed[]  $block
     * @param string[] $ownClasses
     */
    private static function rule(array $head, array $block, string $parent, array $ownClasses): string
    {
        if (($head[0] ?? '') === '@') {
            return implode('', $head) . '{' . self::flatten($block, $parent, $ownClasses) . '}';
        }
        $selectors = array_map(static fn (array $tokens): string => self::resolve($tokens, ":is($parent)", $ownClasses), CssReader::split($head, ','));
        return self::flatten($block, implode(',', $selectors), []);
    }

    /**
     * @param string[] $tokens
     * @param string[] $ownClasses
     */
    private static function resolve(array $tokens, string $parent, array $ownClasses): string
    {
        $selector = trim(implode('', array_map(static fn (string $token): string => $token === '&' ? $parent : $token, $tokens)));
        $isNamed = static fn (string $class): bool => (bool) preg_match('/' . preg_quote($class, '/') . '(?![\w\x80-\xff-])/', $selector);
        if (in_array('&', $tokens, true) || array_filter($ownClasses, $isNamed)) {
            return $selector;
        }
        // Whoever writes `:hover` or `::before` means the element itself.
        return $parent . (preg_match('/^(?::(?!is\(|where\()|\z)/', $selector) ? '' : ' ') . $selector;
    }

    private static function escape(string $class): string
    {
        $class = (string) preg_replace('/[^\w\x80-\xff-]/', '\\\\$0', $class);
        return (string) preg_replace('/^(-?)(\d)/', '$1\\\\3$2 ', $class);
    }
}
