<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Settings;

/** The server's share of keeping a post's source. */
final class Feature
{
    public static function register(): void
    {
        if (Settings::get('source')) {
            StoredBytes::register();
            KsesPreview::register();
            ClassicLink::register();
            SyntaxHighlighter::register();
        }
    }
}
