<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

use VerbatimEditor\Render\Literals;
use VerbatimEditor\Render\Pipeline;

defined('ABSPATH') || exit;

/** Lets a new text have what can run only if the stored text had it, or the user declared it. */
final class Inspection
{
    /** A repair may uncover what a broken tag had swallowed. */
    private const MAX_ROUNDS = 10;

    /** @var Finding[] What was made harmless. */
    public array $findings = [];

    private string $stored;

    /** @var string[] */
    private array $declared;

    /** @var array<string, int>|null By key. */
    private ?array $allowed = null;

    /** @param string[] $declared Markup that the user put in. */
    public function __construct(string $stored, array $declared)
    {
        $this->stored = $stored;
        $this->declared = $declared;
    }

    /** Gives the text to store: this very one, if it is clean. */
    public function admit(string $text): string
    {
        try {
            return $text === $this->stored ? $text : $this->repaired($text);
        } catch (\Throwable $error) {
            $this->findings = [Finding::failure($error->getMessage())];
            return Repair::appendAsText($this->stored, $text);
        }
    }

    private function repaired(string $text): string
    {
        for ($round = 0; $round < self::MAX_ROUNDS; $round++) {
            $active = ActiveMarkup::in($text);
            $strange = array_filter($active, [$this, 'isStrange']);
            if ($strange) {
                array_push($this->findings, ...array_map(static fn (Active $one): Finding => Finding::of($one, $text), array_values($strange)));
                $text = Repair::disarm($text, $strange, $this->stored);
                continue;
            }
            $woken = self::wokenByFormatting($text, $active);
            $woken = $woken ? self::surplus($woken, self::wokenByFormatting($this->stored, ActiveMarkup::in($this->stored))) : [];
            if (!$woken) {
                return $text;
            }
            $this->findings[] = Finding::ofWord($woken[0], $text);
            $text = Repair::escapeStrayBrackets($text);
        }
        throw new \RuntimeException('too many broken tags');
    }

    private function isStrange(Active $active): bool
    {
        $this->allowed ??= array_flip(array_column(array_merge(...array_map([ActiveMarkup::class, 'in'], [$this->stored, ...$this->declared])), 'key'));
        return !isset($this->allowed[$active->key]);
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
        $woken = static fn (string $page): array => self::surplus(array_column(ActiveMarkup::inTags($page), 'name'), array_column($active, 'name'));
        return array_merge(...array_map($woken, $pages));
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
