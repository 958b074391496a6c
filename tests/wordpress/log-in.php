<?php

/** Plugin Name: Makes npm start's site a default WordPress, with every visitor logged in as its admin */

declare(strict_types=1);

// The sandbox would open every post in the classic editor.
$_GET['block-editor'] = '1';

add_action('login_init', static function (): void {
    if (isset($_GET['redirect_to'])) {
        wp_set_auth_cookie(1);
        wp_safe_redirect(wp_unslash($_GET['redirect_to']));
        exit;
    }
});
