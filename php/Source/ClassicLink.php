<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;
use VerbatimEditor\Loader;

/** An address that opens one post in the classic editor, for posts the block editor would alter. */
final class ClassicLink
{
    private const FLAG = 'verbatim-classic';

    public static function register(): void
    {
        // After the Classic Editor plugin, which decides at 100.
        Hook::add('use_block_editor_for_post', static fn ($use) => self::isAsked() ? false : $use, 1000);
        Hook::add('edit_form_top', [self::class, 'carryFlag']);
        Hook::add('redirect_post_location', static fn (string $url): string => self::isAsked() ? add_query_arg(self::FLAG, '1', $url) : $url);
        Hook::add('block_editor_settings_all', [self::class, 'addLink'], 10, 2);
    }

    /** Saving leads back to the same editor. */
    public static function carryFlag(): void
    {
        if (self::isAsked()) {
            printf('<input type="hidden" name="%s" value="1">', esc_attr(self::FLAG));
        }
    }

    /**
     * @param array<string, mixed> $settings
     * @return array<string, mixed>
     */
    public static function addLink(array $settings, \WP_Block_Editor_Context $context): array
    {
        $post = $context->post;
        $url = $post instanceof \WP_Post && $post->post_content !== '' && !has_blocks($post) ? get_edit_post_link($post, 'raw') : null;
        if ($url) {
            $settings['verbatimClassicUrl'] = add_query_arg(self::FLAG, '1', $url);
            wp_enqueue_script(Loader::HANDLE);
        }
        return $settings;
    }

    /** The flag only picks a screen, so it needs no nonce. */
    private static function isAsked(): bool
    {
        return isset($_REQUEST[self::FLAG]);
    }
}
