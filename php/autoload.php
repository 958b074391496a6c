<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

spl_autoload_register(static function (string $class): void {
    if (strpos($class, __NAMESPACE__ . '\\') !== 0) {
        return;
    }
    $file = __DIR__ . strtr(substr($class, strlen(__NAMESPACE__)), '\\', '/') . '.php';
    if (is_file($file)) {
        require $file;
    }
});
