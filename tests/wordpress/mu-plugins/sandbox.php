<?php

/** Plugin Name: Sandbox for npm start and the tests */

declare(strict_types=1);

// Posts name outside hosts; nothing but loopback may be asked.
add_filter('pre_http_request', static function ($response, array $args, string $url) {
    $isLoopback = in_array(wp_parse_url($url, PHP_URL_HOST), ['127.0.0.1', 'localhost'], true);
    return $isLoopback ? $response : new WP_Error('offline', 'This site is offline.');
}, 1, 3);
add_filter('pre_option_show_avatars', '__return_zero');

// Update checks warn when they fail.
foreach (['core', 'plugins', 'themes'] as $kind) {
    remove_action('admin_init', "_maybe_update_$kind");
}
add_action('admin_init', static function (): void {
    foreach (['plugins', 'themes', 'update', 'update-core'] as $screen) {
        remove_all_actions("load-$screen.php");
    }
    remove_action('upgrader_process_complete', 'wp_version_check');
    remove_action('upgrader_process_complete', 'wp_update_plugins');
    remove_action('upgrader_process_complete', 'wp_update_themes');
});

// Without an emoji font, an editor would show images from another host, if this script won the race with it.
add_action('admin_init', static fn (): bool => remove_action('admin_print_scripts', 'print_emoji_detection_script'));

// The classic editor, unless the address has `block-editor` in its query.
add_filter('use_block_editor_for_post', static fn (bool $use): bool => $use && isset($_GET['block-editor']), 5);

// Every user has seen the block editor's welcome dialog.
add_filter('get_user_metadata', static function ($value, int $userId, string $key) {
    $preferences = ['core/edit-post' => ['welcomeGuide' => false], '_modified' => gmdate('c')];
    return $key === $GLOBALS['wpdb']->get_blog_prefix() . 'persisted_preferences' ? [$preferences] : $value;
}, 10, 3);
