<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

use VerbatimEditor\EditorSave;
use VerbatimEditor\Hook;

defined('ABSPATH') || exit;

/**
 * An admin's save skips kses, and our editor assembles it from bytes that someone else may have
 * written. So it is checked here, last before storage. SECURITY.md says what that covers.
 */
final class Gate
{
    /** The field in which the browser lists what the user put in: a JSON array of markup. */
    private const DECLARATION = 'verbatim_declared';

    /** @var array<int, int> For each post, how many writes had succeeded when this request first tried one to it. */
    private static array $writesBefore = [];

    public static function register(): void
    {
        // Added late, to stand after other plugins' callbacks of the same priority.
        Hook::add('wp_loaded', static function (): void {
            Hook::add('wp_insert_post_data', [self::class, 'check'], PHP_INT_MAX, 3);
        });
        FormerCode::register();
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
        $save = EditorSave::behind($data, $sanitized);
        $text = wp_unslash($data['post_content'] ?? null);
        $ranOurEditor = $save && ($save->ranOurEditor || isset($save->fields[self::DECLARATION]));
        if (!$ranOurEditor || !is_string($text) || !self::isEditorsText($save, $unfiltered)) {
            return $data;
        }
        // Each step runs other plugins' filters. If one throws, the step has the result that keeps the gate shut.
        if (!self::attempt(static fn (): bool => self::applies($save->postId), true)) {
            return $data;
        }
        $inspection = new Inspection($save->stored, self::declaredIn($save), self::attempt(static fn (): array => FormerCode::hashesOf($save->postId), []));
        $admitted = self::attempt(static fn (): string => $inspection->admit($text), null) ?? Repair::appendAsText($save->stored, $text);
        if ($admitted === $text || self::attempt(static fn (): bool => FormerCode::isRevision($save->postId, $text), false)) {
            return $data;
        }
        if ($inspection->findings) {
            self::attempt(static fn () => Report::file($save->postId, $inspection), null);
        }
        return ['post_content' => wp_slash($admitted)] + $data;
    }

    /**
     * @param mixed $fallback
     * @return mixed What the step returns or, if it throws, the fallback. The failure is logged.
     */
    private static function attempt(callable $step, $fallback)
    {
        return (new Hook('wp_insert_post_data', $step))($fallback);
    }

    private static function applies(int $postId): bool
    {
        if (!current_user_can('unfiltered_html') || !Authorship::isUntrusted($postId)) {
            return false;
        }
        // This save is about to replace WordPress's own note of who saved last.
        Authorship::mark($postId);
        return true;
    }

    /**
     * What a plugin writes to the post afterwards, in the same request, is that plugin's own doing.
     *
     * @param array<string, mixed> $unfiltered
     */
    private static function isEditorsText(EditorSave $save, array $unfiltered): bool
    {
        // WordPress cleans a post's cache after each write, and tries again with another text if the database refuses one.
        $writes = did_action('clean_post_cache');
        $isFirst = (self::$writesBefore[$save->postId] ??= $writes) === $writes;
        return $isFirst || wp_unslash($unfiltered['post_content'] ?? null) === $save->fields['content'];
    }

    /** @return string[] None, if the declaration is missing or garbled. */
    private static function declaredIn(EditorSave $save): array
    {
        $json = $save->fields[self::DECLARATION] ?? null;
        $list = is_string($json) ? json_decode($json) : null;
        return is_array($list) && $list === array_filter($list, 'is_string') ? $list : [];
    }
}
