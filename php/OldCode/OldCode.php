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
use VerbatimEditor\Render\Notations;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** Shows readers the code that was written for a highlighter which is gone, and fences, as standard code. */
final class OldCode
{
    private const ELEMENT_HINT = '~<(?:pre|code|span)\s[^<>]*?(?:\b(?:lang|name)\s*+[=:]|brush|decode:|crayon-inline|enlighter|prettyprint)~i';
    private const FENCE_HINT = '/(?:^|\n)(?:\xEF\xBB\xBF)?[ \t]*+(?:```|~~~)/';

    public static function register(): void
    {
        if (Settings::get('old_code')) {
            Hook::add('render_block_syntaxhighlighter/code', [self::class, 'addBrush'], 10, 2);
        }
    }

    /** @param bool $withFences False while a Markdown plugin may yet have its turn. */
    public static function render(string $html, bool $withFences): string
    {
        $mayHaveAny = preg_match(self::ELEMENT_HINT, $html) || Notations::mayHaveShortcode($html) || ($withFences && preg_match(self::FENCE_HINT, $html));
        try {
            return $mayHaveAny && Settings::get('old_code') ? self::rewrite($html, $withFences) : $html;
        } catch (ScanError $error) {
            return $html;
        }
    }

    /** Whether a text has any, whoever shows it now. */
    public static function isIn(string $text): bool
    {
        $mayHaveAny = preg_match(self::ELEMENT_HINT, $text) || Notations::mayHaveShortcode($text) || preg_match(self::FENCE_HINT, $text);
        $isOld = static fn (Region $region): bool => $region->name === 'codegroup' || self::listing($text, $region);
        try {
            return $mayHaveAny && array_filter(Scanner::regions($text), $isOld);
        } catch (ScanError $error) {
            return false;
        }
    }

    /** @return Region[] The fences that will be rendered. */
    public static function fencesIn(string $html): array
    {
        $isShown = static fn (Region $region): bool => $region->kind === 'fence' && self::listing($html, $region);
        try {
            return preg_match(self::FENCE_HINT, $html) && Settings::get('old_code') ? array_filter(Scanner::regions($html), $isShown) : [];
        } catch (ScanError $error) {
            return [];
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
        return $tag->get_updated_html();
    }

    private static function listing(string $html, Region $region): ?Listing
    {
        $listing = Reader::listing($html, $region);
        return $listing && $listing->notation !== 'standard' ? $listing : null;
    }

    private static function rewrite(string $html, bool $withFences): string
    {
        $result = '';
        $at = 0;
        $isInTag = false;
        foreach (Scanner::regions($html) as $region) {
            $before = substr($html, $at, $region->start - $at);
            $isInTag = self::endsInTag($before, $isInTag);
            $code = !$isInTag && ($withFences || $region->kind !== 'fence') ? self::standard($html, $region) : null;
            $at = $region->end;
            // A paragraph cannot hold a block, and would be left empty.
            if (strpos($code ?? '', '<pre') === 0 && substr($before, -3) === '<p>' && substr($html, $at, 4) === '</p>') {
                [$before, $at] = [substr($before, 0, -3), $at + 4];
            }
            $code ??= $region->textIn($html);
            $isInTag = self::endsInTag($code, $isInTag);
            $result .= $before . $code;
        }
        return $result . substr($html, $at);
    }

    private static function standard(string $html, Region $region): ?string
    {
        if ($region->name === 'codegroup' && $region->kind === 'shortcode' && !Owners::showShortcode('codegroup')) {
            $group = self::rewrite($region->contentIn($html), false);
            return $group === $region->contentIn($html) ? null : $group;
        }
        $listing = self::listing($html, $region);
        if (!$listing || Owners::show($listing)) {
            return null;
        }
        return Markup::of($listing, $region->kind === 'pre' ? Regions\Markup::attributes($region->openerIn($html)) : []);
    }

    /**
     * Our quotes would end an attribute that the code stands in, and its words would become attributes.
     * The scanner steps over tags, and this does not rely on it: after kses, no tag has a `>` inside.
     */
    private static function endsInTag(string $text, bool $startsInTag): bool
    {
        $lastEnd = strrpos($text, '>');
        return ($lastEnd === false && $startsInTag) || preg_match('~<[a-z]~i', $text, $tag, 0, (int) $lastEnd);
    }
}
