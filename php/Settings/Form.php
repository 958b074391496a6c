<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\EditorChoice;
use VerbatimEditor\Plugin;

defined('ABSPATH') || exit;

/** What the settings page asks, in the order it asks. */
final class Form
{
    /** @return Field[] */
    public static function fields(): array
    {
        return array_merge([EditorChoice::field()], ...self::byFeature());
    }

    /** Options stay open while their feature is off: they keep their values, and some still act on published posts. */
    public static function render(): void
    {
        self::renderTable([EditorChoice::field()]);
        foreach (self::byFeature() as $fields) {
            $switch = array_shift($fields);
            printf(
                '<div class="verbatim-feature" role="group" aria-labelledby="%1$s"><h2 id="%1$s">%2$s</h2>',
                esc_attr("verbatim-feature-$switch->name"),
                esc_html($switch->label)
            );
            $switch->render();
            if ($fields) {
                echo '<div class="verbatim-options">';
                self::renderTable($fields);
                echo '</div>';
            }
            echo '</div>';
        }
    }

    /** @return Field[][] Each feature's switch, and then its options. */
    private static function byFeature(): array
    {
        return array_map(static fn (string $feature): array => $feature::fields(), array_values(Plugin::FEATURES));
    }

    /** @param Field[] $fields */
    private static function renderTable(array $fields): void
    {
        echo '<table class="form-table" role="presentation">';
        foreach ($fields as $field) {
            if ($field->labelFor() === null) {
                printf('<tr><th scope="row">%s</th><td>', esc_html($field->label));
            } else {
                printf('<tr><th scope="row"><label for="%s">%s</label></th><td>', esc_attr($field->labelFor()), esc_html($field->label));
            }
            $field->render();
            echo '</td></tr>';
        }
        echo '</table>';
    }
}
