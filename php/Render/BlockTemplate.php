<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Regions\Region;

/**
 * A block theme formats the whole page once more, after `the_content` and with no filter after it.
 * What that would change stays masked until WordPress's template-canvas.php prints the page, which
 * it does between `wp_body_open` and `wp_footer`.
 */
final class BlockTemplate
{
    private static ?Mask $mask = null;
    private static int $bufferLevel = 0;

    public static function register(): void
    {
        add_filter('render_block_core/post-content', [self::class, 'protect'], PHP_INT_MAX);
    }

    public static function isRendering(): bool
    {
        if (empty($GLOBALS['_wp_current_template_content']) || did_action('wp_head')) {
            return false;
        }
        if (!self::$mask && in_array(realpath(ABSPATH . WPINC . '/template-canvas.php'), get_included_files(), true)) {
            self::$mask = new Mask();
            add_action('wp_body_open', [self::class, 'startBuffer'], PHP_INT_MAX);
            add_action('wp_footer', [self::class, 'endBuffer'], PHP_INT_MIN);
        }
        return (bool) self::$mask;
    }

    /**
     * @param mixed $html A rendered block, whose text has been formatted.
     * @return mixed
     */
    public static function protect($html)
    {
        $regions = is_string($html) && !Pipeline::isNested() ? Stretches::in($html) : [];
        if (!$regions) {
            return $html;
        }
        if (!self::isRendering()) {
            return Raw::removeFlags($html);
        }
        $hidesTags = Stretches::hasLoneBracket($html);
        return Stretches::rewrite($html, $regions, static fn (string $text, Region $region): string =>
            $hidesTags || self::isAtRisk($text, $region) ? self::$mask->element($text, $region) : $text);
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

    /** The less is masked, the more the filters of enclosing blocks see. */
    private static function isAtRisk(string $text, Region $region): bool
    {
        if ($region->kind === 'raw' || ($region->kind === 'embedded' && preg_match('/<(?:img|iframe)\s/', $text))) {
            return true;
        }
        return convert_smilies(wptexturize($text)) !== $text;
    }
}
