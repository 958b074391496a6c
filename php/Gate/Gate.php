<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

use VerbatimEditor\Config;
use VerbatimEditor\EditorSave;
use VerbatimEditor\Hook;
use VerbatimEditor\Loader;

defined('ABSPATH') || exit;

/**
 * An admin's save skips kses, and our editor assembles it from bytes that someone else may have
 * written. So it is checked here, last before storage. SECURITY.md says what that covers.
 */
final class Gate
{
    /** The field in which the browser lists what the user put in: a JSON array of markup. */
    private const DECLARATION = 'verbatim_declared';

    /** @var array<int, true> The posts that this request has written to. */
    private static array $written = [];

    public static function register(): void
    {
        // Added late, to stand after other plugins' callbacks of the same priority.
        Hook::add('wp_loaded', static function (): void {
            Hook::add('wp_insert_post_data', [self::class, 'check'], PHP_INT_MAX, 3);
        });
        Report::register();
    }

    /**
     * @param array<string, mixed> $data       The post after every other filter, slashed.
     * @param array<string, mixed> $sanitized
     * @param array<string, mixed> $unfiltered The post as it was given, slashed.
     * @return array<string, mixed>
     */
    public static function check(array $data, array $sanitized, array $unfiltered): array
    {
        $save = current_user_can('unfiltered_html') ? EditorSave::behind($data, $sanitized) : null;
        $text = wp_unslash($data['post_content'] ?? null);
        if (!$save || !is_string($text) || !self::isEditorsText($save, $unfiltered) || !Authorship::isUntrusted($save->postId) || !self::ranOurEditor($save)) {
            return $data;
        }
        // This save is about to replace WordPress's own note of who saved last.
        Authorship::mark($save->postId);
        $inspection = new Inspection($save->stored, self::declaredIn($save));
        $admitted = $inspection->admit($text);
        if ($inspection->findings) {
            // Through a hook of its own, so that a failure to tell cannot undo the repair.
            (new Hook('wp_insert_post_data', [Report::class, 'file']))($save->postId, $inspection->findings);
        }
        return ['post_content' => wp_slash($admitted)] + $data;
    }

    /**
     * What a plugin writes to the post afterwards, in the same request, is that plugin's own doing.
     *
     * @param array<string, mixed> $unfiltered
     */
    private static function isEditorsText(EditorSave $save, array $unfiltered): bool
    {
        $isFirst = !isset(self::$written[$save->postId]);
        self::$written[$save->postId] = true;
        return $isFirst || wp_unslash($unfiltered['post_content'] ?? null) === $save->fields['content'];
    }

    private static function ranOurEditor(EditorSave $save): bool
    {
        $type = (string) get_post_type($save->postId);
        // A site's config filter may be written for admin screens only. If it fails here, the gate stays shut.
        $isOn = new Hook('verbatim_editor_config', static fn (): bool => in_array('verbatim_source', Config::forEditor($save->isFromBlockEditor ? '' : 'content', $type)['plugins'], true));
        return isset($save->fields[self::DECLARATION]) || (post_type_supports($type, 'editor') && Loader::hasBundle() && $isOn(true));
    }

    /** @return string[] None, if the declaration is missing or garbled. */
    private static function declaredIn(EditorSave $save): array
    {
        $json = $save->fields[self::DECLARATION] ?? null;
        $list = is_string($json) ? json_decode($json) : null;
        return is_array($list) && $list === array_filter($list, 'is_string') ? $list : [];
    }
}
