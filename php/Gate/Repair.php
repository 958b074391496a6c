<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/** Ways to make a part of a text harmless that lose none of its words. */
final class Repair
{
    /**
     * @param Active[] $undeclared
     * @param string   $stored  The post before this save.
     */
    public static function disarm(string $text, array $undeclared, string $stored): string
    {
        $words = html_entity_decode($stored, ENT_QUOTES | ENT_HTML5, 'UTF-8');
        $byTag = [];
        foreach ($undeclared as $active) {
            $byTag[$active->start][] = $active;
        }
        return self::apply($text, array_map(static fn (array $all): array => [$all[0]->markup, self::disarmTag($all[0]->markup, $all, $words)], $byTag));
    }

    /** Escapes each angle bracket that neither opens nor ends a tag. A browser reads the same, and now WordPress does too. */
    public static function escapeStrayBrackets(string $text): string
    {
        $edits = [];
        $tags = new Tags($text . ActiveMarkup::ENDING);
        while ($tags->next_tag()) {
            [$start, $markup] = $tags->current();
            $tag = Tags::startTagOf($markup) ?? $markup;
            $edits[$start] = $start + strlen($tag) > strlen($text)
                ? ['<', '&lt;']
                : [$tag, '<' . strtr(substr($tag, 1, -1), ['<' => '&lt;', '>' => '&gt;']) . '>'];
        }
        return self::apply($text, $edits);
    }

    /**
     * Escapes the `<` of each tag that is unsafe in some reading of the text: one that has undeclared code, or
     * that does not end at the next angle bracket. Every reader agrees on the tags that are left, in any context,
     * so no formatter can make code of them. kses lets no unsafe tag through.
     *
     * @param Active[]               $active       What the text has. Its allowed scripts and styles are kept whole.
     * @param callable(Active): bool $isUndeclared
     */
    public static function escapeUnsafeTags(string $text, array $active, callable $isUndeclared): string
    {
        $programs = [];
        foreach ($active as $one) {
            if (!$one->isInBlock && in_array($one->name, ['<script', '<style'], true) && !$isUndeclared($one)) {
                $programs[$one->start] = $one->markup;
            }
        }
        [$result, $copied] = ['', 0];
        // A `<` before a block comment or a marker opens a tag once that is removed.
        for ($at = 0; preg_match('~<(?:/?[a-z]|(?=/?<|\[))~i', $text, $found, PREG_OFFSET_CAPTURE, $at);) {
            $start = $found[0][1];
            $tag = substr($text, $start, strcspn($text, '<>', $start + 1) + 2);
            $isWhole = $found[0][0] !== '<' && substr($tag, -1) === '>' && (!strpbrk($tag, '"\'') || Tags::startTagOf($tag) === $tag);
            $isProgram = $isWhole && isset($programs[$start]);
            $at = $start + ($isProgram ? strlen($programs[$start]) : 1);
            if (!$isWhole || (!$isProgram && array_filter(ActiveMarkup::inTags($tag), $isUndeclared))) {
                $result .= substr($text, $copied, $start - $copied) . '&lt;';
                $copied = $at;
            }
        }
        return $result . substr($text, $copied);
    }

    /** The last resort: the post as it was, and then the lines that are new, as text. */
    public static function appendAsText(string $stored, string $text): string
    {
        $lines = static fn (string $all): array => explode("\n", str_replace("\r\n", "\n", $all));
        $new = htmlspecialchars(implode("\n", array_diff($lines($text), $lines($stored))), ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8');
        return $new === '' ? $stored : "$stored\n\n<pre>" . str_replace('[', '&#91;', $new) . '</pre>';
    }

    /** @param array<int, array{string, string}> $edits Old and new text, by where it starts. One that starts inside another is skipped. */
    public static function apply(string $text, array $edits): string
    {
        ksort($edits);
        [$result, $copied] = ['', 0];
        foreach ($edits as $start => [$old, $new]) {
            if ($start >= $copied && $start < strlen($text)) {
                $result .= substr($text, $copied, $start - $copied) . $new;
                $copied = $start + strlen($old);
            }
        }
        return $result . substr($text, $copied);
    }

    /**
     * An attribute that came from nowhere is taken out. Anything else may be somebody's words, and is shown as text.
     *
     * @param Active[] $undeclared
     */
    private static function disarmTag(string $markup, array $undeclared, string $words): string
    {
        if ($undeclared[0]->isInBlock) {
            return self::disarmBlock($markup);
        }
        $isWords = static fn (Active $one): bool => $one->attribute === '' || (stripos($words, $one->name) !== false && strpos($words, $one->value) !== false);
        $startTag = Tags::startTagOf($markup);
        $isBroken = $startTag === null || strpos($startTag, '<', 1);
        return $isBroken || array_filter($undeclared, $isWords) ? self::asText($markup) : array_reduce(array_column($undeclared, 'attribute'), [self::class, 'withoutAttribute'], $markup);
    }

    private static function withoutAttribute(string $tag, string $name): string
    {
        $tags = new Tags($tag . ActiveMarkup::ENDING);
        $tags->next_tag();
        $tags->remove_attribute($name);
        $rest = substr($tags->get_updated_html(), 0, -strlen(ActiveMarkup::ENDING));
        // The space before it goes too.
        $at = strspn($tag ^ $rest, "\0");
        return $rest[$at - 1] === ' ' && strspn($rest, ' >', $at, 1) ? substr_replace($rest, '', $at - 1, 1) : $rest;
    }

    /** A broken tag ends with the bracket of another, which is set free. */
    private static function asText(string $markup): string
    {
        $swallowed = (int) strrpos(Tags::startTagOf($markup) ?? $markup, '<');
        $own = $swallowed ? substr($markup, 0, $swallowed) : $markup;
        return strtr($own, ['<' => '&lt;', '>' => '&gt;']) . substr($markup, strlen($own));
    }

    private static function disarmBlock(string $comment): string
    {
        $edits = [];
        foreach (BlockComments::htmlIn($comment) as $start => [$written, $html]) {
            if (ActiveMarkup::inTags($html)) {
                $edits[$start] = [$written, serialize_block_attributes(str_replace('<', '&lt;', $html))];
            }
        }
        return self::apply($comment, $edits);
    }
}
