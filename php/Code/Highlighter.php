<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\OldCode\OldCode;
use VerbatimEditor\Plugin;
use VerbatimEditor\Regions\Region;
use VerbatimEditor\Render\Literals;
use VerbatimEditor\Render\Rewrite;

defined('ABSPATH') || exit;

/** Frames a page's code blocks, and loads the files of src/page for them. None is inline, which a CSP may forbid. */
final class Highlighter
{
    private const HANDLE = 'verbatim-editor-highlight';
    private const FOLDER = 'dist/highlight/';

    /** @var array<string, string>|null The grammars that the page's blocks need; null while it has no block. */
    private static ?array $grammars = null;

    public static function register(): void
    {
        if (is_file(Plugin::path(self::FOLDER . 'page.js'))) {
            ContentHooks::each(static fn (string $hook) => Hook::add($hook, [self::class, 'frameBlocks'], PHP_INT_MAX - 1));
            // After the theme's own styles.
            Hook::add('wp_enqueue_scripts', [self::class, 'lookAhead'], 100, 0);
            // Before the footer's scripts are printed.
            Hook::add('wp_footer', [self::class, 'enqueueScripts'], 19, 0);
        }
    }

    public static function frameBlocks(string $html): string
    {
        // An automatic excerpt is about to lose its tags.
        if (stripos($html, '<pre') === false || !self::isInPage() || doing_filter('get_the_excerpt')) {
            return $html;
        }
        return Rewrite::regions($html, Literals::in($html), static function (string $block, Region $region) use ($html): string {
            $frame = Frame::of($html, $region);
            if (!$frame) {
                return $block;
            }
            [$grammar, $label] = self::languages()[$frame->language()] ?? ['', $frame->language()];
            self::$grammars = (self::$grammars ?? []) + array_filter([$grammar => $grammar]);
            self::enqueueStyle();
            return $frame->html($grammar, $label);
        });
    }

    /** A classic theme prints its head before its posts, and a style in the footer would make the blocks jump. */
    public static function lookAhead(): void
    {
        foreach (empty($GLOBALS['_wp_current_template_content']) ? $GLOBALS['wp_query']->posts ?? [] : [] as $post) {
            if (stripos($post->post_content ?? '', '<pre') !== false || OldCode::isIn($post->post_content ?? '')) {
                self::enqueueStyle();
                return;
            }
        }
    }

    public static function enqueueScripts(): void
    {
        if (self::$grammars === null) {
            return;
        }
        $files = array_map(static fn (string $grammar): string => "languages/$grammar", self::$grammars);
        foreach (($files ? ['core' => 'core'] : []) + $files + ['' => 'page'] as $name => $file) {
            $path = self::FOLDER . "$file.js";
            wp_enqueue_script(rtrim(self::HANDLE . "-$name", '-'), Plugin::url($path), [], Plugin::versionOf($path), ['in_footer' => true, 'strategy' => 'defer']);
        }
    }

    private static function enqueueStyle(): void
    {
        if (!wp_style_is(self::HANDLE)) {
            wp_enqueue_style(self::HANDLE, Plugin::url(self::FOLDER . 'code.css'), [], Plugin::versionOf(self::FOLDER . 'code.css'));
        }
    }

    /** Feeds, embeds and REST clients get none of our files. */
    private static function isInPage(): bool
    {
        return did_action('template_redirect') && !did_action('wp_print_footer_scripts') && !is_feed() && !is_embed();
    }

    /** @return array<string, array{string, string}> The grammar and the label, by each name of a language. */
    private static function languages(): array
    {
        static $index;
        return $index ??= (array) wp_json_file_decode(Plugin::path(self::FOLDER . 'languages.json'), ['associative' => true]);
    }
}
