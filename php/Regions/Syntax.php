<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

use VerbatimEditor\Config;
use VerbatimEditor\Hook;
use VerbatimEditor\Plugin;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** What a site takes for code, besides what any site does. The editor gets the same from its config. */
final class Syntax
{
    private static ?self $site = null;

    public bool $markdown;

    /** @var string[] In lower case. */
    public array $codeShortcodes;

    /** @var string[] In lower case. */
    public array $proseShortcodes;

    /** @param array<string, mixed> $config */
    public function __construct(array $config = [])
    {
        $this->markdown = !empty($config['markdown']);
        $this->codeShortcodes = self::namesIn($config['literal_shortcodes'] ?? []);
        $this->proseShortcodes = self::namesIn($config['prose_shortcodes'] ?? []);
    }

    public static function ofSite(): self
    {
        if (!self::$site) {
            // Set first: a site's config filter may render text itself, or be written for admin screens only.
            self::$site = new self(self::detect());
            // The whole config takes milliseconds, and our features' part of it says nothing of syntax.
            if (Config::isFilteredBySite()) {
                self::$site = (new Hook('verbatim_editor_config', static fn (): self => new self(Config::forEditor(''))))(self::$site);
            }
        }
        return self::$site;
    }

    /** @return array<string, mixed> The config for what is installed and set. */
    public static function detect(): array
    {
        $plugins = Plugin::activeOnSite();
        $literal = array_merge(
            // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WordPress's own filter.
            (array) apply_filters('no_texturize_shortcodes', ['code']),
            (array) ($GLOBALS['SyntaxHighlighter']->shortcodes ?? []),
            explode(',', Settings::get('literal_shortcodes'))
        );
        // A highlighter that is active has registered them itself.
        $isTaken = static fn (string $name): bool => shortcode_exists($name) && !preg_grep('/highlight|enlighter|crayon|codecolorer/i', $plugins);
        return [
            // Jetpack's Markdown is a module, which says so of the post types that it serves.
            'markdown' => post_type_supports('post', 'wpcom-markdown') || preg_grep('/markdown|parsedown|githuber-md|editormd/i', $plugins),
            'literal_shortcodes' => self::namesIn($literal),
            'prose_shortcodes' => array_values(array_filter(Shortcodes::AMBIGUOUS, $isTaken)),
        ];
    }

    /**
     * @param mixed $list
     * @return string[]
     */
    private static function namesIn($list): array
    {
        return array_values(array_unique(array_map('strtolower', array_filter(array_filter((array) $list, 'is_string')))));
    }
}
