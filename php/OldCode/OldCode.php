<?php

declare(strict_types=1);

namespace VerbatimEditor\OldCode;

use VerbatimEditor\Hook;
use VerbatimEditor\Listing\Listing;
use VerbatimEditor\Listing\Reader;
use VerbatimEditor\Regions;
use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\ScanError;
use VerbatimEditor\Regions\Scanner;
use VerbatimEditor\Regions\Shortcodes;
use VerbatimEditor\Render\Check;
use VerbatimEditor\Render\Rewrite;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** Shows readers the code that was written for a highlighter which is gone, and fences, as standard code. */
final class OldCode
{
    private const ELEMENT_HINT = '~<(?:pre|code|span)\s[^<>]*?(?:\b(?:lang|name)\s*+[=:]|brush|decode:|crayon-inline|enlighter|prettyprint)~i';
    private const FENCE_HINT = '/(?:^|\n)(?:\xEF\xBB\xBF)?[ \t]*+(?:```|~~~)/';

    /** wpautop copies the whole text once for each `pre` in it. This bounds the bytes that it copies. */
    private const MAX_COPIED_BYTES = 500000000;

    public static function register(): void
    {
        if (Settings::get('old_code')) {
            Hook::add('render_block_syntaxhighlighter/code', [self::class, 'addBrush'], 10, 2);
        }
    }

    /** @param string $fences A pattern that a fence must match to be rendered now. A Markdown plugin may yet take the others. */
    public static function render(string $html, string $fences = '~~'): string
    {
        $mayHaveAny = preg_match(self::ELEMENT_HINT, $html) || Shortcodes::mayBeIn($html) || (preg_match(self::FENCE_HINT, $html) && preg_match($fences, $html));
        return $mayHaveAny && Settings::get('old_code') ? Rewrite::apply($html, self::withinLimit($html, self::editsFor($html, $fences))) : $html;
    }

    /** Whether a text has any, whoever shows it now. */
    public static function isIn(string $text): bool
    {
        $mayHaveAny = preg_match(self::ELEMENT_HINT, $text) || Shortcodes::mayBeIn($text) || preg_match(self::FENCE_HINT, $text);
        $isOld = static fn (Region $region): bool => $region->name === 'codegroup' || self::listing($text, $region);
        try {
            return $mayHaveAny && array_filter(Scanner::regions($text), $isOld);
        } catch (ScanError $error) {
            return false;
        }
    }

    /**
     * SyntaxHighlighter's block has its details in its comment, and its plugin put them into the class.
     *
     * @param array<string, mixed> $block
     */
    public static function addBrush(string $html, array $block): string
    {
        $tag = new \WP_HTML_Tag_Processor($html);
        if (Owners::isActive('syntaxhighlighter') || !$tag->next_tag('pre')) {
            return $html;
        }
        $tag->add_class('brush:plain');
        foreach (['language' => 'brush', 'firstLineNumber' => 'first-line', 'highlightLines' => 'highlight'] as $name => $setting) {
            if (is_scalar($block['attrs'][$name] ?? null)) {
                $tag->set_attribute($setting, (string) $block['attrs'][$name]);
            }
        }
        return Check::admit($html, $tag->get_updated_html());
    }

    private static function listing(string $html, Region $region): ?Listing
    {
        $listing = Reader::listing($html, $region);
        return $listing && $listing->notation !== 'standard' ? $listing : null;
    }

    /** @return \Generator<array{int, int, string}> The edits, until the text has as many blocks as its length allows. */
    private static function withinLimit(string $html, \Generator $edits): \Generator
    {
        $room = intdiv(self::MAX_COPIED_BYTES, strlen($html)) - substr_count($html, '</pre>');
        foreach ($edits as [$start, $end, $code]) {
            $room -= substr_count($code, '</pre>') - substr_count($html, '</pre>', $start, $end - $start);
            if ($room < 0) {
                // phpcs:ignore WordPress.PHP.DevelopmentFunctions -- The reason must be on record, and must not show in a page.
                error_log(sprintf('Verbatim Editor shows some old code as written (current post: %d), because the text has too many blocks of it. Split the post into pages.', get_the_ID()));
                return;
            }
            yield [$start, $end, $code];
        }
    }

    /**
     * @param int $offset Where the text stands in the one that is edited.
     * @return \Generator<array{int, int, string}> Edits for `Rewrite::apply()`.
     */
    private static function editsFor(string $html, string $fences, int $offset = 0): \Generator
    {
        foreach (Scanner::regions($html) as $region) {
            if ($region->name === 'codegroup' && $region->kind === 'shortcode' && !Owners::showShortcode('codegroup')) {
                $inner = self::editsFor($region->contentIn($html), $fences, $offset + $region->contentStart);
                if ($inner->valid()) {
                    yield [$offset + $region->start, $offset + $region->contentStart, ''];
                    yield from $inner;
                    yield [$offset + $region->contentEnd, $offset + $region->contentEnd + strlen('[/codegroup]'), ''];
                }
                continue;
            }
            $listing = $region->kind !== 'fence' || preg_match($fences, $region->textIn($html)) ? self::listing($html, $region) : null;
            if ($listing && !Owners::show($listing)) {
                // A paragraph cannot hold a block, and would be left empty.
                $fillsParagraph = !$listing->isInline && $region->start >= 3 && substr($html, $region->start - 3, 3) === '<p>' && substr($html, $region->end, 4) === '</p>';
                $code = Markup::of($listing, $region->kind === 'pre' ? Regions\Markup::attributes($region->openerIn($html)) : []);
                yield [$offset + $region->start - ($fillsParagraph ? 3 : 0), $offset + $region->end + ($fillsParagraph ? 4 : 0), $code];
            }
        }
    }
}
