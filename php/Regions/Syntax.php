<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

use VerbatimEditor\Config;

defined('ABSPATH') || exit;

/** What a site takes for code, besides what any site does. The editor gets the same from its config. */
final class Syntax
{
    private static ?self $site = null;

    public bool $markdown;

    /** @param array<string, mixed> $config */
    public function __construct(array $config = [])
    {
        $this->markdown = !empty($config['markdown']);
    }

    public static function ofSite(): self
    {
        return self::$site ??= new self(Config::forEditor(''));
    }

    /** @return array<string, mixed> The config for what is installed. */
    public static function detect(): array
    {
        $plugins = array_merge((array) get_option('active_plugins', []), array_keys((array) get_site_option('active_sitewide_plugins', [])));
        // Jetpack's Markdown is a module, which says so of the post types that it serves.
        return ['markdown' => post_type_supports('post', 'wpcom-markdown') || preg_grep('/markdown|parsedown|githuber-md|editormd/i', $plugins)];
    }
}
