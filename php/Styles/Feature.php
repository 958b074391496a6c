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
        // These run with the menu off too: posts keep their classes.
        Sheet::register();
        // While blocks can still be told from classic content.
        ContentHooks::each(static fn (string $hook) => Hook::add($hook, [BlockStyles::class, 'enqueueFor'], 8));
    }

    public static function fields(): array
    {
        return [
            new Checkbox('styles', __('House style', 'verbatim-editor'), __('Offer the site’s styles and templates', 'verbatim-editor')),
            new StyleRows(),
            new TemplateRows('house_templates', __('Templates', 'verbatim-editor'), __('Ready-made pieces that authors can insert.', 'verbatim-editor')),
        ];
    }

    /**
     * @param array<string, mixed> $config
     * @return array<string, mixed>
     */
    public static function addConfig(array $config): array
    {
        $ofAdmin = array_filter(array_map(static fn (Style $style): ?array => $style->entry(), Style::all()));
        $ofTheme = array_map(static fn (array $style): array => array_diff_key($style, ['css' => 0, 'handle' => 0]), BlockStyles::all());
        $isWhole = static fn ($template): bool => is_array($template) && ($template['title'] ?? '') !== '' && ($template['content'] ?? '') !== '';
        $withoutDraft = static fn (array $template): array => array_diff_key($template, [TemplateRows::DRAFT => 0]);
        return $config + [
            'styles' => [...$ofAdmin, ...$ofTheme],
            'templates' => array_map($withoutDraft, array_values(array_filter(Settings::get('house_templates'), $isWhole))),
            'styles_theme_css' => array_values(array_filter([...BlockStyles::sheets(), Sheet::css()])),
        ];
    }
}
