<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

use VerbatimEditor\Listing\Listing;
use VerbatimEditor\Listing\Reader;
use VerbatimEditor\OldCode\Markup;
use VerbatimEditor\OldCode\Owners;
use VerbatimEditor\Regions\Region;
use VerbatimEditor\Render\Paragraphs;

defined('ABSPATH') || exit;

/**
 * A block with its bar, and with room for its line numbers, so that nothing moves when the script
 * arrives. The `pre` itself is the frame, and so keeps whatever look the theme gives it.
 */
final class Frame
{
    /** Framed or highlighted already, verse, or with a look of the author's own. */
    private const TAKEN_TAG = '~class=["\'][^"\']*(?<![\w-])(?:verbatim-code|hljs|shiki|mermaid|wp-block-verse)(?![\w-])|style=["\'][^"\']*background~i';
    private const HIGHLIGHTED = '~<(?:span|div) [^<>]*\bclass=|^\s*+<code [^<>]*\bhljs\b~i';

    /** Highlighters on the server lay their numbers and code out in a table. */
    private const IN_LAYOUT = '~<(?:td|div) class=["\'](?:line_?n|gutter|code["\']|highlight["\'])[^<>]*+>\s*+\z~i';

    private Listing $listing;
    private string $startTag;

    /** One element, which scrolls under the bar. */
    private string $body;
    private bool $isCode;

    private function __construct(Listing $listing, string $startTag, string $content)
    {
        $this->listing = $listing;
        $this->startTag = $startTag;
        $hasCode = preg_match(Reader::WHOLE_CODE, $content);
        $this->isCode = $hasCode || $listing->language !== '' || $listing->firstLine !== '';
        $name = $this->isCode ? 'code' : 'span';
        // HTML drops a line feed right after `<pre>`, and after no other tag.
        $this->body = $hasCode ? trim($content) : "<$name>" . preg_replace('/^\r?\n/', '', $content) . "</$name>";
    }

    /** Null for what is no block, or is someone else's to draw. */
    public static function of(string $html, Region $region): ?self
    {
        $listing = $region->kind === 'pre' ? Reader::listing($html, $region) : null;
        [$tag, $content] = [$region->openerIn($html), $region->contentIn($html)];
        $before = substr($html, max(0, $region->start - 100), min(100, $region->start));
        $isOurs = $listing && ($listing->notation === 'standard' || ($listing->notation === 'prettify' && !Owners::show($listing)));
        $isTaken = preg_match(self::TAKEN_TAG, $tag) || preg_match(self::HIGHLIGHTED, $content) || preg_match(self::IN_LAYOUT, $before);
        return $isOurs && !$isTaken && trim($listing->html) !== '' ? new self($listing, $tag, $content) : null;
    }

    public function language(): string
    {
        return $this->listing->language;
    }

    public function html(string $grammar, string $languageLabel): string
    {
        $pre = new \WP_HTML_Tag_Processor($this->startTag);
        $pre->next_tag();
        $pre->add_class('verbatim-code');
        // A bare `pre` may hold words of a right-to-left language.
        $direction = $pre->get_attribute('dir') ?? ($this->isCode ? 'ltr' : 'auto');
        foreach (array_filter(['dir' => $direction, 'data-grammar' => $grammar, 'data-digits' => $this->digits()]) as $name => $value) {
            $pre->set_attribute($name, (string) $value);
        }
        $bar = Markup::tag('span', [
            'class' => 'verbatim-code-bar',
            'data-title' => $this->listing->title,
            'data-language' => $languageLabel,
            'data-label' => __('Code', 'verbatim-editor'),
        ]);
        $button = Markup::tag('button', [
            'type' => 'button',
            'disabled' => 'disabled',
            'aria-label' => __('Copy', 'verbatim-editor'),
            'data-copied' => __('Copied', 'verbatim-editor'),
            'data-failed' => __('Not copied', 'verbatim-editor'),
        ]);
        return $pre->get_updated_html() . "$this->body$bar$button</button></span></pre>";
    }

    /** The width of the last line's number, or 0 where there are none. One line needs none, unless it was given one. */
    private function digits(): int
    {
        $lineEnds = (int) preg_match_all('~(?:\n|<br[^<>]*+>)(?!\z)~i', $this->listing->html);
        $first = $this->listing->firstLine === '' ? 1 : (int) $this->listing->firstLine;
        $isNumbered = $this->isCode && ($lineEnds > 0 || $first !== 1) && !preg_match('~' . Paragraphs::BLOCK_TAG . '~', $this->listing->html);
        return $isNumbered ? strlen((string) ($first + $lineEnds)) : 0;
    }
}
