<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * A block theme formats its whole page once more, with no filter after that. Escaped text survives it, but a
 * script may not. A page with such a script is buffered while it is printed, so that the script can be repaired.
 */
final class BlockTemplate
{
    private static ?Hook $start = null;

    /** WordPress renders a block template before it prints the page's head. */
    public static function isRendering(): bool
    {
        return !empty($GLOBALS['_wp_current_template_content']) && !did_action('wp_head');
    }

    public static function markScripts(string $html): string
    {
        $marked = self::isRendering() ? Scripts::mark($html, ['wptexturize', 'convert_smilies', 'wp_filter_content_tags']) : $html;
        if ($marked !== $html) {
            self::$start ??= Hook::add('wp_body_open', [self::class, 'buffer'], PHP_INT_MAX, 0);
        }
        return $marked;
    }

    public static function buffer(): void
    {
        ob_start(new Hook('wp_body_open', static fn (string $page): string => Scripts::repair($page)));
        $level = ob_get_level();
        // Under another plugin's buffer, ours is left for PHP to flush at the end.
        Hook::add('wp_footer', static function () use ($level): void {
            if (ob_get_level() === $level) {
                ob_end_flush();
            }
        }, PHP_INT_MIN, 0);
    }
}
