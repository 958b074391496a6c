<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

use VerbatimEditor\Render\Literals;
use VerbatimEditor\Render\Pipeline;

defined('ABSPATH') || exit;

/** Lets a new text have what can run only if the stored text had it, or the user declared it. */
final class Inspection
{
    /** A repair may uncover what a broken tag had swallowed. After this many rounds, all unsafe tags are escaped at once. */
    private const PRECISE_ROUNDS = 3;
    private const MAX_ROUNDS = 10;

    private const MAX_FINDINGS = 8;

    /** @var Finding[] The first things that were made harmless. */
    public array $findings = [];

    /** How many more there were. Describing one takes a pass over the text. */
    public int $unlisted = 0;

    private string $stored;

    /** @var string[] */
    private array $declared;

    /** @var string[] */
    private array $former;

    /** @var array<string, int>|null By the hash of the scoped key. */
    private ?array $allowed = null;

    /**
     * @param string[] $declared Markup that the user put in.
     * @param string[] $former   Code that the post had until lately, as `FormerCode::hashesOf()` gives it.
     */
    public function __construct(string $stored, array $declared, array $former = [])
    {
        $this->stored = $stored;
        $this->declared = $declared;
        $this->former = $former;
    }

    /** Gives the text to store: this very one, if it is clean. */
    public function admit(string $text): string
    {
        try {
            return $text === $this->stored ? $text : $this->repaired($text);
        } catch (\Throwable $error) {
            [$this->findings, $this->unlisted] = [[Finding::failure($error->getMessage())], 0];
            return Repair::appendAsText($this->stored, $text);
        }
    }

    public function isUndeclared(Active $active): bool
    {
        if ($this->allowed === null) {
            $keys = array_merge(ActiveMarkup::storedKeysIn($this->stored), ...array_map([ActiveMarkup::class, 'scopedKeysIn'], array_values($this->declared)));
            $this->allowed = array_flip([...$this->former, ...array_map([FormerCode::class, 'hash'], $keys)]);
        }
        $isAllowed = fn (string $key): bool => isset($this->allowed[FormerCode::hash($key)]);
        return !$isAllowed($active->key) && !$isAllowed($active->scopedKey()) && !$isAllowed($active->storedKey());
    }

    private function repaired(string $text): string
    {
        for ($round = 1; $round <= self::MAX_ROUNDS; $round++) {
            $repaired = $this->repairedOnce($text);
            if ($repaired === null) {
                return $text;
            }
            $isStuck = $repaired === $text || $round >= self::PRECISE_ROUNDS;
            $text = $isStuck ? Repair::escapeUnsafeTags($repaired, ActiveMarkup::in($repaired), [$this, 'isUndeclared']) : $repaired;
        }
        throw new \RuntimeException('too many broken tags');
    }

    /** Gives nothing if the text is clean. */
    private function repairedOnce(string $text): ?string
    {
        $active = ActiveMarkup::in($text);
        $undeclared = array_filter($active, [$this, 'isUndeclared']);
        foreach ($undeclared as $one) {
            $this->note(static fn (): Finding => Finding::of($one, $text));
        }
        if ($undeclared) {
            return Repair::disarm($text, $undeclared, $this->stored);
        }
        // Some texts take the formatters minutes, so they run only if there is a tag that they could break.
        $woken = Repair::escapeUnsafeTags($text, $active, [$this, 'isUndeclared']) === $text ? [] : $this->newlyWoken($text, $active);
        if (!$woken) {
            return null;
        }
        $this->note(static fn (): Finding => Finding::ofWord($woken[0], $text));
        return Repair::escapeStrayBrackets($text);
    }

    /** @param callable(): Finding $describe */
    private function note(callable $describe): void
    {
        if (count($this->findings) < self::MAX_FINDINGS) {
            $this->findings[] = $describe();
        } else {
            $this->unlisted++;
        }
    }

    /**
     * @param Active[] $active What the text has as it is.
     * @return string[] The names of what runs only on the page, and did not on the stored post's.
     */
    private function newlyWoken(string $text, array $active): array
    {
        try {
            $woken = self::wokenByFormatting($text, $active);
            return $woken ? self::surplus($woken, self::wokenByFormatting($this->stored, ActiveMarkup::in($this->stored))) : [];
        } catch (\TypeError $error) {
            // A formatter has met a PCRE limit, so any broken tag may be the one.
            return ['<'];
        }
    }

    /**
     * WordPress ends a tag at its first `>`, and may so curl a quote or drop a comment in the middle of one.
     *
     * @param Active[] $active What the text has as it is.
     * @return string[] The names of what runs only on the page.
     */
    private static function wokenByFormatting(string $text, array $active): array
    {
        $html = BlockComments::remove($text);
        $pages = [wpautop(wptexturize($html))];
        if (Literals::mayBeIn($html)) {
            $pages[] = Pipeline::format($html, ['wptexturize', 'wpautop']);
        }
        // A block, a more tag or a page break ends any tag that it stands in.
        $cut = Repair::apply($text, array_map(static fn (string $comment): array => [$comment, '"\'>'], iterator_to_array(BlockComments::byStart($text))));
        $pages[] = preg_replace('~<!--(?:more.*?|nextpage)-->~', '"\'>', $cut);
        $readings = array_map([ActiveMarkup::class, 'inTags'], $pages);
        // In SVG and MathML, `title` and `textarea` hold markup, and CDATA holds text.
        $readings[] = ActiveMarkup::inTags($html, 0, true);
        $readings[] = ActiveMarkup::inTags((string) preg_replace('~<!\[CDATA\[(?:[^\]]++|\](?!\]>))*+(?:\]\]>)?~', '', $html), 0, true);
        $woken = static fn (array $found): array => self::surplus(array_column($found, 'name'), array_column($active, 'name'));
        return array_merge(...array_map($woken, $readings));
    }

    /**
     * @param string[] $names
     * @param string[] $others
     * @return string[] What is left of the names when each of the others has taken one of its like away.
     */
    private static function surplus(array $names, array $others): array
    {
        $counts = array_count_values($others);
        return array_values(array_filter($names, static function (string $name) use (&$counts): bool {
            return ($counts[$name] = ($counts[$name] ?? 0) - 1) < 0;
        }));
    }
}
