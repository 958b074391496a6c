<?php

/**
 * Plugin Name:       Verbatim Editor
 * Description:       The Visual editor changes only what you changed. Code, icons, embeds and Markdown stay as you wrote them.
 * Version:           0.4.0
 * Requires at least: 6.5
 * Requires PHP:      7.4
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       verbatim-editor
 * Domain Path:       /languages
 */

declare(strict_types=1);

defined('ABSPATH') || exit;

// A theme may require its own copy of this file while the plugin is active: the first one runs.
if (!class_exists(VerbatimEditor\Plugin::class, false)) {
    require __DIR__ . '/php/autoload.php';
    VerbatimEditor\Plugin::boot();
}
