<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\Hook;
use VerbatimEditor\Render\Check;

defined('ABSPATH') || exit;

/** WordPress's Code block has a listing's details in its comment, where they do not make it invalid without us. */
final class CodeBlock
{
    private const NAME = 'core/code';
    private const ATTRIBUTES = ['firstLine' => 'data-linenumber', 'markedLines' => 'data-line', 'title' => 'data-title'];

    public static function register(): void
    {
        // On the server, so that no screen of the block editor drops the attribute.
        Hook::add('register_block_type_args', [self::class, 'addAttribute'], 10, 2);
        Hook::add('render_block_' . self::NAME, [self::class, 'addDetails'], 10, 2);
    }

    /**
     * @param array<string, mixed> $settings
     * @return array<string, mixed>
     */
    public static function addAttribute(array $settings, string $name): array
    {
        if ($name === self::NAME) {
            $settings['attributes']['verbatim'] = ['type' => 'object'];
        }
        return $settings;
    }

    /** @param array<string, mixed> $block */
    public static function addDetails(string $html, array $block): string
    {
        $details = array_filter(array_intersect_key((array) ($block['attrs']['verbatim'] ?? []), self::ATTRIBUTES), 'is_scalar');
        $pre = new \WP_HTML_Tag_Processor($html);
        if (!$details || !$pre->next_tag('pre')) {
            return $html;
        }
        foreach ($details as $name => $value) {
            // kses stores an Author's `&` in a comment as an entity.
            $pre->set_attribute(self::ATTRIBUTES[$name], wp_specialchars_decode((string) $value, ENT_QUOTES));
        }
        return Check::admit($html, $pre->get_updated_html());
    }
}
