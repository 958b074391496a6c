<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

use VerbatimEditor\Gate\BlockComments;
use VerbatimEditor\Gate\Tags;

defined('ABSPATH') || exit;

/** Works out what kses, WordPress's HTML filter, would take from a text. It changes nothing. */
final class Kses
{
    /** The end of any block, or the start of one whose HTML a person writes. */
    private const BEFORE_WRITTEN_HTML = '~^<!--\s++(?:/|wp:(?:html|shortcode|freeform)\s)|/-->\z~';

    /** Whether kses filters a field of the current user's posts. */
    public static function isOn(string $hook = 'content_save_pre'): bool
    {
        return has_filter($hook, 'wp_filter_post_kses') !== false;
    }

    /**
     * In HTML that a block has generated, only a whole tag counts. kses also trims WordPress's own,
     * such as the transparent background of a highlight, and the author can do nothing about that.
     *
     * @return string[] The tags that kses would remove, or remove a part of. Each is given once.
     */
    public static function lossesIn(string $text): array
    {
        [$written, $at] = ['', 0];
        $all = $text;
        $isWritten = true;
        foreach (BlockComments::byStart($text) as $start => $comment) {
            $written .= $isWritten ? substr($text, $at, $start - $at) . '<' : '';
            $all .= '<' . implode('<', array_column(iterator_to_array(BlockComments::htmlIn($comment)), 1));
            [$at, $isWritten] = [$start + strlen($comment), preg_match(self::BEFORE_WRITTEN_HTML, $comment)];
        }
        $writtenTags = array_flip(self::tagsIn($written . substr($text, $at)));
        return array_values(array_filter(self::tagsIn($all), static function (string $tag) use ($writtenTags): bool {
            $kept = wp_kses_post($tag);
            return isset($writtenTags[$tag]) ? self::meaningOf($tag) !== self::meaningOf($kept) : $kept === '';
        }));
    }

    /** @return string[] kses takes any text between angle brackets for a tag. It keeps comments. */
    private static function tagsIn(string $text): array
    {
        preg_match_all('~<(?!!--)[^<>]*+>~', $text, $tags);
        return array_unique($tags[0]);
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
