<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** One style of the settings page, as it is stored. It may be unfinished. */
final class Style
{
    private const AROUND_WORDS = ['abbr', 'cite', 'em', 'kbd', 'mark', 'q', 'small', 'span', 'strong'];
    private const AROUND_PARAGRAPHS = ['aside', 'div', 'section'];

    private string $title;
    private string $element;
    private string $class;
    private string $css;

    /** @param mixed $row */
    public function __construct($row)
    {
        $cell = static fn (string $key): string => is_array($row) && is_string($row[$key] ?? null) ? $row[$key] : '';
        $this->title = $cell('title');
        $this->element = strtolower(trim((string) preg_replace('/<\s*(\w+)\s*>/', '$1', $cell('element'))));
        $this->class = trim((string) preg_replace('/[\s.]+/', ' ', $cell('class')));
        $this->css = $cell('css');
    }

    /** @return self[] */
    public static function all(): array
    {
        return array_map(static fn ($row): self => new self($row), array_values(Settings::get('house_styles')));
    }

    /** @return string[] Those that are plain names. */
    public function elements(): array
    {
        return array_values(preg_grep('/^[a-z][a-z\d]*+\z/', $this->elementItems()) ?: []);
    }

    /** @return string[] */
    public function badElements(): array
    {
        return array_diff($this->elementItems(), $this->elements());
    }

    /** @return string[] None if one is mistyped: the others alone would select more than the admin meant. */
    public function classes(): array
    {
        return $this->class === '' || $this->badClasses() ? [] : explode(' ', $this->class);
    }

    /** @return string[] */
    public function badClasses(): array
    {
        return preg_grep('/["\'<>&]/', explode(' ', $this->class)) ?: [];
    }

    /** @return array<string, string> Its element and class without the brackets and dots that people type, where they are right. */
    public function tidyCells(): array
    {
        return ($this->elements() && !$this->badElements() ? ['element' => $this->element] : []) + ($this->classes() ? ['class' => $this->class] : []);
    }

    public function hasTargetOf(self $other): bool
    {
        return $this->element === $other->element && $this->class === $other->class;
    }

    /** @return array<string, mixed>|null Its entry in the config `styles`, once it is finished. */
    public function entry(): ?array
    {
        if ($this->title === '' || !$this->elements() || !$this->classes()) {
            return null;
        }
        $element = implode(', ', $this->elements());
        if (in_array($element, self::AROUND_PARAGRAPHS, true)) {
            return ['title' => $this->title, 'block' => $element, 'wrapper' => true, 'classes' => $this->class];
        }
        return ['title' => $this->title, (in_array($element, self::AROUND_WORDS, true) ? 'inline' : 'selector') => $element, 'classes' => $this->class];
    }

    /** Its CSS as rules. It is checked here too, since not every way to the option leads through the settings page. */
    public function rules(): string
    {
        $reader = new CssReader($this->css);
        $isUsed = $this->css !== '' && !$reader->isRefused() && $this->elements() && $this->classes();
        return $isUsed ? Rules::write($reader->usable, $this->elements(), $this->classes()) : '';
    }

    /** @return string[] The items of the element cell, good or bad. */
    private function elementItems(): array
    {
        return preg_split('/\s*,\s*/', $this->element, -1, PREG_SPLIT_NO_EMPTY) ?: [];
    }
}
