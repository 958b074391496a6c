<?php

declare(strict_types=1);

// Does nothing if the plugin is active: the first copy to load is the one that runs.
require_once __DIR__ . '/node_modules/verbatim-editor/verbatim-editor.php';

add_theme_support('title-tag');

// The same file drives the editor here, and the check in house-style.test.js.
add_filter('verbatim_editor_config', static function (array $config): array {
    $house = wp_json_file_decode(__DIR__ . '/house-style.json', ['associative' => true]);
    return $house + ['styles_css' => get_theme_file_uri('house-style.css')] + $config;
});

function verbatim_example_shows_form(): bool
{
    return is_front_page() && current_user_can('edit_posts');
}

add_action('wp_enqueue_scripts', static function (): void {
    wp_enqueue_style('verbatim-example', get_stylesheet_uri());
    wp_enqueue_style('verbatim-example-house', get_theme_file_uri('house-style.css'));
    if (verbatim_example_shows_form()) {
        wp_register_script('tinymce-6', get_theme_file_uri('node_modules/tinymce/tinymce.min.js'), [], '6', true);
        wp_enqueue_script('verbatim-example', get_theme_file_uri('editor.js'), ['tinymce-6', 'verbatim-editor'], '1', true);
    }
});

add_action('admin_post_verbatim_example_submit', static function (): void {
    check_admin_referer('verbatim_example_submit');
    if (!current_user_can('edit_posts')) {
        wp_die(esc_html__('You may not write posts.', 'verbatim-example'), 403);
    }
    // wp_insert_post() takes slashed input, and runs kses for users who need it.
    $id = wp_insert_post([
        'post_title' => sanitize_text_field($_POST['title'] ?? ''),
        'post_content' => is_string($_POST['story'] ?? null) ? $_POST['story'] : '',
    ], true);
    if (is_wp_error($id)) {
        wp_die(esc_html($id->get_error_message()), '', ['back_link' => true]);
    }
    wp_safe_redirect(get_preview_post_link($id));
    exit;
});
