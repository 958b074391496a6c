<?php

declare(strict_types=1);

namespace VerbatimEditor\Image;

use VerbatimEditor\Hook;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Checkbox;
use VerbatimEditor\Settings\Pixels;

defined('ABSPATH') || exit;

/** Tells the editor how wide an image may be, and whether the user may upload one. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons_2' => 40];
    public const DEFAULTS = ['image_max_width' => ''];

    public static function register(): void
    {
        Hook::add('verbatim_editor_config', static fn (array $config): array => $config + [
            'image_max_width' => self::maxWidth(),
            'image_uploads' => current_user_can('upload_files'),
        ], 0);
    }

    public static function fields(): array
    {
        return [
            new Checkbox('image', __('Images', 'verbatim-editor'), __('Upload pasted images, keep new ones in proportion and within the text, and mark those without alt text', 'verbatim-editor')),
            new Pixels('image_max_width', __('Widest image', 'verbatim-editor'), __('In pixels. Leave it empty for the theme’s content width.', 'verbatim-editor')),
        ];
    }

    /** 0 where neither the admin nor the theme has said it in pixels. */
    private static function maxWidth(): int
    {
        $size = wp_get_global_settings(['layout'])['contentSize'] ?? '';
        $ofBlockTheme = is_string($size) && preg_match('/^\d++(?=(?:\.\d+)?px\z)/', $size, $number) ? $number[0] : 0;
        return (int) (Settings::get('image_max_width') ?: ($GLOBALS['content_width'] ?? 0) ?: $ofBlockTheme);
    }
}
