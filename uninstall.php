<?php

/** Removes the plugin's options, transients, scheduled events and meta. Posts stay as they are. */

declare(strict_types=1);

defined('WP_UNINSTALL_PLUGIN') || exit;

// No class or function is declared here: a theme's copy of the plugin may be running.
(static function (): void {
    global $wpdb;

    /** The distinct values of a column that start with our prefix, or with one of `$leads` and it. */
    $ourNames = static function (string $table, string $column, string ...$leads) use ($wpdb): array {
        // phpcs:ignore WordPress.DB.DirectDatabaseQuery -- No API finds names by their prefix, and this runs once.
        $candidates = $wpdb->get_col($wpdb->prepare('SELECT DISTINCT %i FROM %i WHERE %i LIKE %s', $column, $table, $column, '%verbatim%'));
        return preg_grep('/^(?:_?|' . implode('|', $leads) . ')verbatim_editor_/', $candidates);
    };
    $transients = '(?:_site)?_transient_(?:timeout_)?';

    $deleteMeta = static function (string $type) use ($ourNames): void {
        foreach ($ourNames(_get_meta_table($type), 'meta_key') as $key) {
            delete_metadata($type, 0, $key, '', true);
        }
    };

    $cleanSite = static function () use ($wpdb, $ourNames, $transients, $deleteMeta): void {
        array_map('delete_option', $ourNames($wpdb->options, 'option_name', $transients));
        array_map($deleteMeta, ['post', 'term', 'comment']);
        foreach (_get_cron_array() as $events) {
            array_map('wp_unschedule_hook', preg_grep('/^verbatim_editor_/', array_keys($events)));
        }
    };

    $deleteMeta('user');
    if (!is_multisite()) {
        $cleanSite();
        return;
    }
    foreach (get_sites(['fields' => 'ids', 'number' => 0]) as $siteId) {
        switch_to_blog($siteId);
        $cleanSite();
        restore_current_blog();
    }
    array_map('delete_site_option', $ourNames($wpdb->sitemeta, 'meta_key', $transients));
})();
