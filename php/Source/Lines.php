<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

defined('ABSPATH') || exit;

/** Gives the lines of a saved post the bytes they had. A form sends every line end as CRLF. */
final class Lines
{
    /**
     * @param string $stored    The post before this save.
     * @param string $sent      What the editor sent.
     * @param string $filtered  That, after WordPress's save filters.
     * @param bool   $isTrusted Whether kses does not apply, so that all those filters did is tidy up.
     * @param string $model     The text whose line ends count: `$stored`, unless `$sent` has its own.
     */
    public static function restore(string $stored, string $sent, string $filtered, bool $isTrusted, string $model): string
    {
        [$oldLines, $oldEnds] = self::split($model);
        [$lines] = self::split($filtered);
        if ($isTrusted) {
            $lines = self::untidy($lines, self::split($sent)[0], self::split($stored)[0]);
        }
        $usualEnd = substr_count($model, "\r\n") * 2 > substr_count($model, "\n") ? "\r\n" : "\n";
        $shift = count($oldLines) - count($lines);
        $places = [];
        foreach ($oldLines as $index => $line) {
            $places[$line] = isset($places[$line]) ? -1 : $index;
        }

        // Lines are matched from the top until one differs, then from the bottom. A line that the
        // post has only once puts the count right between two edits.
        $result = '';
        $offset = 0;
        $sameFrom = count($lines);
        while ($sameFrom > 0 && $lines[$sameFrom - 1] === ($oldLines[$sameFrom - 1 + $shift] ?? null)) {
            $sameFrom--;
        }
        $isTop = true;
        foreach ($lines as $index => $line) {
            $isTop = $isTop && $line === ($oldLines[$index] ?? null);
            if (!$isTop && $index >= $sameFrom) {
                $offset = $shift;
            } elseif (!$isTop && ($places[$line] ?? -1) >= 0) {
                $offset = $places[$line] - $index;
            }
            $result .= $line . ($index === count($lines) - 1 ? '' : ($oldEnds[$index + $offset] ?? $usualEnd));
        }
        return $result;
    }

    /**
     * WordPress renumbers Windows entities and, before 6.7, adds rel="noopener" all over a post.
     * Links and entities that the post already had stay as they were.
     *
     * @param string[] $lines
     * @param string[] $sent
     * @param string[] $old
     * @return string[]
     */
    private static function untidy(array $lines, array $sent, array $old): array
    {
        if (count($lines) !== count($sent)) {
            return $lines;
        }
        $oldText = implode("\n", $old);
        $addsRel = has_filter('content_save_pre', 'wp_targeted_link_rel') !== false;
        // phpcs:ignore WordPress.WP.DeprecatedFunctions -- Called only where WordPress itself still does.
        $tidy = static fn (string $html): string => convert_invalid_entities($addsRel ? wp_targeted_link_rel($html) : $html);
        foreach (array_diff_assoc($sent, $lines) as $index => $line) {
            if ($tidy($line) !== $lines[$index]) {
                continue;
            }
            $lines[$index] = preg_replace_callback(
                '/<a\s[^<>]*>|&#1[2-5]\d;/i',
                static fn (array $found): string => strpos($oldText, $found[0]) === false ? $tidy($found[0]) : $found[0],
                $line
            ) ?? $lines[$index];
        }
        return $lines;
    }

    /** @return array{string[], string[]} The lines, and the line end after each but the last. */
    private static function split(string $text): array
    {
        $lines = explode("\n", strtr($text, ["\r\n" => "\n", "\r" => "\n"]));
        $ends = [];
        $at = 0;
        foreach (array_slice($lines, 0, -1) as $line) {
            $at += strlen($line);
            $ends[] = $end = substr($text, $at, 2) === "\r\n" ? "\r\n" : $text[$at];
            $at += strlen($end);
        }
        return [$lines, $ends];
    }
}
