<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * A block theme formats the whole page once more, after `the_content` and with no filter after it.
 * What that would change stays masked until WordPress's template-canvas.php prints the page, which
 * it does between `wp_body_open` and `wp_footer`.
 */
final class BlockTemplate
{
    private static ?Mask $mask = null;
    private static int $bufferLevel = 0;

    /** @var array<string, Hook> By the name of the block. */
    private static array $protected = [];
    private static ?Hook $search = null;

    public static function register(): void
    {
        self::protectBlock('core/post-content');
    }

    /** Keeps the code in every block of a type as that block rendered it. */
    public static function protectBlock(string $name): void
    {
        self::$protected[$name] ??= Hook::add("render_block_$name", [self::class, 'protect'], PHP_INT_MAX);
    }

    /** Call it when a content filter has met code: the next block to be finished is the one that shows it. */
    public static function protectCurrentBlock(): void
    {
        self::$search ??= Hook::add('render_block', static function ($html, array $block): void {
            self::$search->remove();
            self::$search = null;
            self::protectBlock((string) ($block['blockName'] ?? ''));
        }, 10, 2);
    }

    public static function isRendering(): bool
    {
        if (empty($GLOBALS['_wp_current_template_content']) || did_action('wp_head')) {
            return false;
        }
        if (!self::$mask && in_array(realpath(ABSPATH . WPINC . '/template-canvas.php'), get_included_files(), true)) {
            self::$mask = new Mask();
            Hook::add('wp_body_open', [self::class, 'startBuffer'], PHP_INT_MAX);
            Hook::add('wp_footer', [self::class, 'endBuffer'], PHP_INT_MIN);
        }
        return (bool) self::$mask;
    }

    /** @param string $html A rendered block, whose text has been formatted. */
    public static function protect(string $html): string
    {
        if (!Stretches::mayBeIn($html) || ContentHooks::areRunning(1)) {
            return $html;
        }
        return self::isRendering() ? self::$mask->shelter($html, true) : Raw::removeFlags($html);
    }

    public static function startBuffer(): void
    {
        ob_start(static fn (string $page): string => Raw::removeFlags(self::$mask->restore($page)));
        self::$bufferLevel = ob_get_level();
    }

    public static function endBuffer(): void
    {
        // Under someone else's buffer, ours is left for PHP to flush at the end.
        if (self::$bufferLevel && ob_get_level() === self::$bufferLevel) {
            ob_end_flush();
        }
        self::$bufferLevel = 0;
    }
}
