<?php

/** Plugin Name: Gives npm start's site the example theme's house style, whose files lie beside this one */

declare(strict_types=1);

add_action('wp_enqueue_scripts', static fn () => wp_enqueue_style('house-style', WPMU_PLUGIN_URL . '/house-style.css'));

add_filter('verbatim_editor_config', static function (array $config): array {
    $house = wp_json_file_decode(__DIR__ . '/house-style.json', ['associative' => true]);
    return [
        'styles' => [...$house['styles'], ...$config['styles'] ?? []],
        'templates' => [...$house['templates'], ...$config['templates'] ?? []],
        'styles_css' => WPMU_PLUGIN_URL . '/house-style.css',
    ] + $config;
});

// The second row of the toolbar has the buttons.
add_filter('tiny_mce_before_init', static fn (array $init): array => ['wordpress_adv_hidden' => false] + $init);
