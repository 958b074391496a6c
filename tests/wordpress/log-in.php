<?php

/** Plugin Name: Logs every visitor of npm start's site in as its admin */

declare(strict_types=1);

add_action('login_init', static function (): void {
    if (isset($_GET['redirect_to'])) {
        wp_set_auth_cookie(1);
        wp_safe_redirect(wp_unslash($_GET['redirect_to']));
        exit;
    }
});
