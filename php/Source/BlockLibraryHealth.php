<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * Tells Site Health when the block editor is left as stock. Only a browser sees which functions
 * WordPress has, so the editor's screen reports that whenever it differs from the last report.
 */
final class BlockLibraryHealth
{
    public const POST_SERIALIZER = '__unstableSerializeAndClean';

    /** The name of the AJAX action, its nonce, the transient and the test. */
    private const NAME = 'verbatim_editor_block_library';

    public static function register(): void
    {
        Hook::add('wp_ajax_' . self::NAME, [self::class, 'takeReport'], 10, 0);
        Hook::add('site_status_tests', static function (array $tests): array {
            $tests['direct'][self::NAME] = ['label' => __('Verbatim Editor', 'verbatim-editor'), 'test' => [self::class, 'test']];
            return $tests;
        });
    }

    /**
     * WordPress often keeps a renamed function under its old name too, which the browser's check would
     * accept. So the script that saves posts must still name it. One that is not on this disk is trusted.
     */
    public static function isSerializerCalled(): bool
    {
        $url = (string) strtok((string) (wp_scripts()->registered['wp-core-data']->src ?? ''), '?');
        $file = strpos($url, content_url()) === 0 ? WP_CONTENT_DIR . substr($url, strlen(content_url())) : ABSPATH . ltrim($url, '/');
        // phpcs:ignore WordPress.WP.AlternativeFunctions -- It is a local file.
        return !is_file($file) || !is_readable($file) || strpos((string) file_get_contents($file), self::POST_SERIALIZER) !== false;
    }

    /** @return string[] The functions that a browser last found missing. */
    public static function reported(): array
    {
        return self::neededOf(get_transient(self::NAME));
    }

    public static function reportUrl(): string
    {
        return add_query_arg(['action' => self::NAME, '_wpnonce' => wp_create_nonce(self::NAME)], admin_url('admin-ajax.php', 'relative'));
    }

    public static function takeReport(): void
    {
        check_ajax_referer(self::NAME);
        if (!current_user_can('edit_posts')) {
            wp_send_json_error(null, 403);
        }
        // phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Only names from our own list are kept.
        $missing = self::neededOf($_POST['missing'] ?? '');
        if ($missing) {
            set_transient(self::NAME, implode(',', $missing), MONTH_IN_SECONDS);
        } else {
            delete_transient(self::NAME);
        }
        wp_send_json_success();
    }

    /** @return array<string, mixed> */
    public static function test(): array
    {
        $missing = array_unique([...self::reported(), ...(self::isSerializerCalled() ? [] : ['blocks.' . self::POST_SERIALIZER])]);
        $result = [
            'test' => self::NAME,
            'badge' => ['label' => __('Verbatim Editor', 'verbatim-editor'), 'color' => 'blue'],
            'status' => 'good',
            'label' => __('Verbatim Editor has found no problem with the block editor', 'verbatim-editor'),
            'description' => '<p>' . esc_html__('It checks the functions that it needs each time the block editor opens.', 'verbatim-editor') . '</p>',
        ];
        if (!$missing) {
            return $result;
        }
        /* translators: %s: a list of JavaScript functions */
        $cause = sprintf(__('This version of the block editor lacks or no longer uses %s.', 'verbatim-editor'), 'wp.' . implode(', wp.', $missing));
        $effect = __('Classic blocks work as they do without Verbatim Editor, which may change their source. Look for an update of the plugin.', 'verbatim-editor');
        return [
            'status' => 'recommended',
            'label' => __('Verbatim Editor cannot keep the source of Classic blocks', 'verbatim-editor'),
            'description' => '<p>' . esc_html("$cause $effect") . '</p>',
        ] + $result;
    }

    /**
     * @param mixed $list Names with commas between them.
     * @return string[]
     */
    private static function neededOf($list): array
    {
        return array_values(array_intersect(BlockLibrary::needed(), is_string($list) ? explode(',', $list) : []));
    }
}
