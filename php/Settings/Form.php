<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

use VerbatimEditor\EditorChoice;
use VerbatimEditor\Plugin;

defined('ABSPATH') || exit;

/** What the settings page asks, in the order it asks. */
final class Form
{
    /** @return array<string, array{0: string, 1: Field[]}> The title and the fields of each section. */
    public static function sections(): array
    {
        $sections = [
            'editor' => [__('Where it works', 'verbatim-editor'), [EditorChoice::field()]],
            'features' => [__('Features', 'verbatim-editor'), []],
            'writing' => [__('Code, pasting and typography', 'verbatim-editor'), []],
            'house' => [__('House style', 'verbatim-editor'), []],
            'tweet' => [__('Defaults for tweet links', 'verbatim-editor'), []],
        ];
        foreach (Plugin::FEATURES as $feature) {
            foreach ($feature::fields() as $section => $fields) {
                array_push($sections[$section][1], ...$fields);
            }
        }
        return $sections;
    }
}
