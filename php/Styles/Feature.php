<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\Settings;
use VerbatimEditor\Settings\Checkbox;

defined('ABSPATH') || exit;

/** Gathers the site's styles and templates for the editor. */
final class Feature extends \VerbatimEditor\Feature
{
    public const TOOLBARS = ['mce_buttons_2' => 20];
    public const MORE_BUTTONS = ['verbatim_template'];
    public const DEFAULTS = ['house_styles' => [], 'house_templates' => []];

    public static function register(): void
    {
        if (Settings::get('styles')) {
            Hook::add('verbatim_editor_config', [self::class, 'addConfig'], 0);
        }
        // While blocks can still be told from classic content, and also with the menu off: posts keep their classes.
        ContentHooks::each(static fn (string $hook) => Hook::add($hook, [BlockStyles::class, 'enqueueFor'], 8));
    }

    public static function fields(): array
    {
        return [
            'features' => [
                new Checkbox('styles', __('House style', 'verbatim-editor'), __('Offer the site’s styles and templates', 'verbatim-editor')),
            ],
            'house' => [
                new StyleRows(
                    'house_styles',
                    __('Styles', 'verbatim-editor'),
                    __('For example: Lead, p, lead. The theme’s CSS gives a class its looks. Save to get more rows; empty a row to remove it.', 'verbatim-editor')
                ),
                new TemplateRows('house_templates', __('Templates', 'verbatim-editor'), __('Ready-made pieces that authors can insert. Save to add another.', 'verbatim-editor')),
            ],
        ];
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config): array
    {
        $ofTheme = array_map(static fn (array $style): array => array_diff_key($style, ['css' => 0, 'handle' => 0]), BlockStyles::all());
        $isWhole = static fn ($template): bool => is_array($template) && !empty($template['title']) && !empty($template['content']);
        return $config + [
            'styles' => [...array_map([StyleRows::class, 'entryOf'], array_values(Settings::get('house_styles'))), ...$ofTheme],
            'templates' => array_values(array_filter(Settings::get('house_templates'), $isWhole)),
            'styles_theme_css' => BlockStyles::sheets(),
        ];
    }
}
