<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Code\PageStyle;
use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\OldCode\OldCode;

defined('ABSPATH') || exit;

/**
 * Protects the literal text on one content filter from WordPress's formatters.
 *
 * A step runs last in its priority. It takes back what was temporary, and then escapes what the formatters of
 * the next priority would change. Steps keep no state about a text, so a filter may be entered again or fail.
 */
final class Pipeline
{
    /** Old code is rendered here, before embeds and blocks can act on what it holds. */
    private const BEFORE_EMBEDS = 7;

    /** Fences wait until here, when most Markdown plugins have had their turn. */
    private const AFTER_BLOCKS = 9;

    /** A block theme runs these on its whole page, and a list of posts or an excerpt on each post. */
    public const SECOND_PASS = ['wptexturize', 'convert_smilies', 'capital_P_dangit', 'wp_filter_content_tags', 'autoembed'];

    private string $hook;

    /** @var array<int, Hook> By priority. */
    private array $steps = [];

    private function __construct(string $hook)
    {
        $this->hook = $hook;
        Hook::add($hook, function (): void {
            $this->putStepLast(self::BEFORE_EMBEDS);
            $this->putStepLast(self::AFTER_BLOCKS);
        }, PHP_INT_MIN);
        Hook::add($hook, [self::class, 'finish'], PHP_INT_MAX);
    }

    public static function register(): void
    {
        ContentHooks::each(static fn (string $hook): self => new self($hook));
    }

    /** Renders old code, and disarms what only looks like a marker or a shortcode. */
    public static function prepare(string $html): string
    {
        $html = Raw::escapeMentions(OldCode::render($html));
        PageStyle::enqueueFor($html);
        $edits = [];
        foreach (preg_match('~data-title="[^"[]*+\[~', $html) ? Tokens::find($html, '<pre\s') : [] as $start => $tag) {
            $edits[] = [$start, $start + strlen($tag), preg_replace('~(?:\sdata-title="|\G(?!^))[^"[]*+\K\[~', '&#091;', $tag) ?? $tag];
        }
        return Rewrite::apply($html, $edits);
    }

    /**
     * Runs formatters that WordPress calls outside any filter.
     *
     * @param string[] $formatters
     */
    public static function format(string $html, array $formatters): string
    {
        $html = self::protect($html, $formatters);
        foreach ($formatters as $formatter) {
            $html = (string) $formatter($html);
        }
        return Raw::removeMarkers(Paragraphs::undo(Scripts::repair($html)));
    }

    /** Removes the raw markers. A text that is a part of a block or of another text is first made ready for a second pass. */
    public static function finish(string $html): string
    {
        if (!Literals::mayBeIn($html)) {
            return $html;
        }
        $isExcerpt = doing_filter('get_the_excerpt');
        $isNested = count($GLOBALS['wp_current_filter']) > 1;
        if ($isNested || \WP_Block_Supports::$block_to_render || BlockTemplate::isRendering()) {
            $html = Escape::permanently($html, $isNested && !$isExcerpt ? [...self::SECOND_PASS, 'wpautop'] : self::SECOND_PASS, !$isExcerpt);
        }
        return BlockTemplate::markScripts(Raw::removeMarkers($html));
    }

    private function step(string $html, int $priority): string
    {
        $html = Paragraphs::undo(Scripts::repair($html));
        if (!Literals::mayBeIn($html)) {
            return $html;
        }
        $formatters = Formatters::on($this->hook);
        if ($priority === self::BEFORE_EMBEDS || $priority === self::AFTER_BLOCKS) {
            foreach (array_keys($formatters) as $later) {
                array_map([$this, 'putStepLast'], array_filter([$later - 1, $later], static fn ($one): bool => $one > $priority && $one < PHP_INT_MAX));
            }
            $html = $priority === self::AFTER_BLOCKS ? self::prepare($html) : OldCode::render($html, '~\[embed|' . Formatters::LONE_URL . '~');
        }
        // An automatic excerpt loses its paragraphs anyway, and needs its line ends to count its words.
        return self::protect($html, array_diff($formatters[$priority + 1] ?? [], doing_filter('get_the_excerpt') ? ['wpautop'] : []));
    }

    /** @param string[] $formatters Those that run next. */
    private static function protect(string $html, array $formatters): string
    {
        $html = in_array('wpautop', $formatters, true) ? QuoteTags::mend($html) : $html;
        return Scripts::mark(Escape::before($html, $formatters), $formatters);
    }

    /** Other plugins add callbacks at any time, and WordPress adds wpautop anew after each post with blocks. */
    private function putStepLast(int $priority): void
    {
        $this->steps[$priority] ??= new Hook($this->hook, fn (string $html): string => $this->step($html, $priority), $priority);
        $this->steps[$priority]->remove();
        add_filter($this->hook, $this->steps[$priority], $priority);
    }
}
