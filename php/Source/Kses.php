<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Gate\BlockComments;
use VerbatimEditor\Gate\Tags;

defined('ABSPATH') || exit;

/** Works out what kses, WordPress's HTML filter, would take from a text. It changes nothing. */
final class Kses
{
    /** Whether kses filters a field of the current user's posts. */
    public static function isOn(string $hook = 'content_save_pre'): bool
    {
        return has_filter($hook, 'wp_filter_post_kses') !== false;
    }

    /** @return string[] The tags that kses would remove, or remove a part of. Each is given once. */
    public static function lossesIn(string $text): array
    {
        $texts = [$text];
        foreach (BlockComments::byStart($text) as $comment) {
            array_push($texts, ...array_column(iterator_to_array(BlockComments::htmlIn($comment)), 1));
        }
        // kses takes any text between angle brackets for a tag. It keeps comments.
        preg_match_all('~<(?!!--)[^<>]*+>~', implode('<', $texts), $tags);
        $isHarmed = static fn (string $tag): bool => self::meaningOf($tag) !== self::meaningOf(wp_kses_post($tag));
        return array_values(array_filter(array_unique($tags[0]), $isHarmed));
    }

    /** kses respells the tags that it allows, so only their letters are compared. */
    private static function meaningOf(string $tag): string
    {
        $decode = static fn (string $html): string => html_entity_decode($html, ENT_QUOTES | ENT_HTML5, 'UTF-8');
        if (!preg_match('~^</?[a-z][^\s/>]*+~i', $tag, $name)) {
            return $decode($tag);
        }
        $letters = $name[0];
        foreach (Tags::attributesOf($tag) as $attribute => $value) {
            $letters .= $attribute . $decode($value);
        }
        return strtolower(preg_replace('~[\s;]++~', '', $letters));
    }
}
