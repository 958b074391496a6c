<?php

declare(strict_types=1);

namespace VerbatimEditor\OldCode;

use VerbatimEditor\Hook;
use VerbatimEditor\Listing\Listing;
use VerbatimEditor\Plugin;
use VerbatimEditor\Regions\Shortcodes;

defined('ABSPATH') || exit;

/** Whether the highlighter that some code was written for is still there to show it. */
final class Owners
{
    /** By notation: its plugin's class, the folders of plugins that read it, and its script, which a theme may load. */
    private const SIGNS = [
        'wp-syntax' => ['WP_Syntax', '~^(?:wp-syntax(?![a-z]|-high)|wp-geshi|wp-codebox)~i', null],
        'syntaxhighlighter' => ['SyntaxHighlighter', '~^(?:wp-|auto-)?syntax-?highlighter~i', '~shCore|syntaxhighlighter(?:\.min)?\.js~i'],
        'crayon' => ['CrayonWP', '~^(?:crayon|urvanov)-syntax~i', null],
        'enlighter' => ['Enlighter', '~^enlighter~i', '~enlighterjs~i'],
        'prettify' => [null, '~prettify~i', '~prettify~i'],
        'codecolorer' => ['CodeColorerLoader', '~^codecolorer~i', null],
    ];

    public static function show(Listing $listing): bool
    {
        return $listing->shortcode === '' ? self::isActive($listing->notation) : self::showShortcode($listing->shortcode);
    }

    /** @return string[] For the editor, the notations that no highlighter reads. `shortcode` stands for SyntaxHighlighter's. */
    public static function orphanedNotations(): array
    {
        $orphaned = array_filter(array_keys(self::SIGNS), static fn (string $notation): bool => !self::isActive($notation));
        return array_merge($orphaned, ['fence'], class_exists('SyntaxHighlighter', false) ? [] : ['shortcode']);
    }

    public static function isActive(string $notation): bool
    {
        [$class, $folder, $script] = self::SIGNS[$notation] ?? [null, null, null];
        return ($class && class_exists($class, false))
            || ($folder && preg_grep($folder, Plugin::activeOnSite()))
            || ($script && preg_grep($script, self::enqueuedScripts()));
    }

    /** Highlighters read their shortcodes before WordPress does, and most never register them. */
    public static function showShortcode(string $name): bool
    {
        if (isset(array_change_key_case((array) $GLOBALS['shortcode_tags'])[$name])) {
            return true;
        } elseif (preg_match(Shortcodes::CODE_COLORER, $name)) {
            return self::isActive('codecolorer');
        } elseif (in_array($name, ['crayon', 'enlighter', 'codegroup'], true)) {
            return self::isActive($name === 'crayon' ? 'crayon' : 'enlighter');
        }
        return class_exists('SyntaxHighlighter', false) && in_array($name, (array) ($GLOBALS['SyntaxHighlighter']->shortcodes ?? $name), true);
    }

    /** Asks wptexturize to leave the content of a plugin's code shortcode alone, as it does for `[code]`. */
    public static function keepQuotesIn(string $name): void
    {
        static $hooks = [];
        $hooks[$name] ??= Hook::add('no_texturize_shortcodes', static fn (array $names): array => array_merge($names, [$name]));
    }

    /** @return string[] Their addresses. */
    private static function enqueuedScripts(): array
    {
        $scripts = $GLOBALS['wp_scripts'] ?? null;
        return array_map(static fn (string $handle): string => (string) ($scripts->registered[$handle]->src ?? ''), array_map('strval', $scripts->queue ?? []));
    }
}
