<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** The styles that an admin declares on the settings page. */
final class StyleRows extends Settings\Rows
{
    /** That of Additional CSS: on a network only super admins have it, and under DISALLOW_UNFILTERED_HTML nobody. */
    private const CSS_CAPABILITY = 'edit_css';

    /** Holds CSS of which nothing can be used, while `css` keeps what readers get. */
    private const DRAFT = 'css_draft';

    public function __construct()
    {
        $help = current_user_can(self::CSS_CAPABILITY)
            ? __('Under CSS, write declarations such as “color: navy;”, and any rules for what is inside, such as “a { color: red; }”. The CSS works in the editor and on the site.', 'verbatim-editor')
            : __('The theme’s CSS gives a class its looks. You may not edit CSS on this site, so a style that has some can only be renamed.', 'verbatim-editor');
        parent::__construct('house_styles', __('Styles', 'verbatim-editor'), __('For example: Lead, p, lead. A span marks words, and an aside or div makes a box.', 'verbatim-editor') . " $help");
    }

    protected function columns(): array
    {
        return [
            'title' => __('Name', 'verbatim-editor'),
            'element' => __('Element', 'verbatim-editor'),
            'class' => __('Class', 'verbatim-editor'),
            'css' => __('CSS', 'verbatim-editor'),
        ];
    }

    protected function wording(): array
    {
        return ['add' => __('Add a style', 'verbatim-editor'), 'new' => __('New style', 'verbatim-editor'), 'removed' => __('Style removed.', 'verbatim-editor')];
    }

    protected function cellsOf($row): array
    {
        return parent::cellsOf(is_array($row) && isset($row[self::DRAFT]) ? ['css' => $row[self::DRAFT]] + $row : $row);
    }

    protected function isRemovable(array $row): bool
    {
        return $row['css'] === '' || current_user_can(self::CSS_CAPABILITY);
    }

    protected function input(array $row, string $column, string $attributes): string
    {
        if ($column === 'title') {
            return parent::input($row, $column, $attributes);
        }
        $attributes .= $this->isRemovable($row) ? '' : ' readonly';
        if ($column !== 'css') {
            return parent::input($row, $column, "$attributes class=\"code\" dir=\"ltr\" spellcheck=\"false\"");
        }
        return $row['css'] !== '' || current_user_can(self::CSS_CAPABILITY) ? $this->codeInput($attributes, $row['css']) : '';
    }

    protected function faultsOf(array $stored): array
    {
        $row = $this->cellsOf($stored);
        $style = new Style($row);
        return array_filter([
            'title' => $row['title'] === '' ? __('It is not offered until it has a name.', 'verbatim-editor') : '',
            'element' => self::faultOfElements($style),
            'class' => self::faultOfClasses($style),
            'css' => self::faultOfCss($row['css'], $stored),
        ]);
    }

    protected function accept(array $rows): array
    {
        $rows = array_map(static fn (array $row): array => array_replace($row, (new Style($row))->tidyCells()), $rows);
        $rows = current_user_can(self::CSS_CAPABILITY) ? $this->takeCss($rows) : $this->keepCss($rows);
        foreach ($rows as $row) {
            $faults = implode(' ', $this->faultsOf($row));
            if ($faults !== '') {
                /* translators: 1: the name of a style, 2: sentences on what is wrong with it */
                $this->report(sprintf(__('Check the style “%1$s” below. %2$s', 'verbatim-editor'), self::nameOf($this->cellsOf($row)), $faults));
            }
        }
        return $rows;
    }

    /**
     * New CSS of which nothing can be used leaves the old in use.
     *
     * @param array<int, array<string, string>> $rows
     * @return array<int, array<string, string>>
     */
    private function takeCss(array $rows): array
    {
        $stored = $this->storedWithCss();
        foreach ($rows as $index => $row) {
            if ($row['css'] === '') {
                unset($rows[$index]['css']);
            } elseif ((new CssReader($row['css']))->isRefused()) {
                $rows[$index] = array_replace($row, ['css' => self::formerCss($stored, $row, $index), self::DRAFT => $row['css']]);
            }
        }
        return $rows;
    }

    /**
     * The CSS that a row had. The same save may have changed its name, element or class, and another
     * admin may have moved it, so its place in the list counts only if the name or the class agrees.
     *
     * @param array<array<string, string>> $stored
     * @param array<string, string>        $row
     * @param int|string                   $index
     */
    private static function formerCss(array $stored, array $row, $index): string
    {
        $inPlace = $stored[$index] ?? [];
        $shared = array_intersect_assoc(array_filter($row, 'strlen'), $inPlace);
        $old = isset($shared['title']) || isset($shared['class']) ? $inPlace : self::claim($stored, $row);
        return $old['css'] ?? '';
    }

    /** @return array<int, array<string, string>> By their index in the form. */
    private function storedWithCss(): array
    {
        return array_filter(array_values(Settings::get($this->name)), fn ($row): bool => $this->cellsOf($row)['css'] !== '');
    }

    /**
     * Whatever was sent, stored CSS stays, on the element and class that it was written for.
     *
     * @param array<int, array<string, string>> $rows
     * @return array<int, array<string, string>>
     */
    private function keepCss(array $rows): array
    {
        $stored = $this->storedWithCss();
        $isRefused = false;
        // Rows that were sent with CSS choose first, as one without may have the same element and class.
        foreach (array_filter($rows, static fn (array $row): bool => $row['css'] !== '') + $rows as $index => $row) {
            $old = self::claim($stored, $row);
            $isRefused = $isRefused || ($row['css'] !== '' && $row['css'] !== $this->cellsOf($old)['css']);
            $rows[$index] = array_replace($old ?? array_diff_key($row, ['css' => 0]), ['title' => $row['title']]);
        }
        if ($isRefused || $stored) {
            $this->report(__('You may not edit CSS on this site, so the styles’ CSS stays as it was.', 'verbatim-editor'));
        }
        return [...array_filter(array_values($rows), static fn (array $row): bool => implode('', $row) !== ''), ...array_values($stored)];
    }

    /**
     * Takes the first row that has the same element and class out of `$stored`.
     *
     * @param array<array<string, string>> $stored
     * @param array<string, string>        $row
     * @return array<string, string>|null
     */
    private static function claim(array &$stored, array $row): ?array
    {
        foreach ($stored as $index => $old) {
            if ((new Style($old))->hasTargetOf(new Style($row))) {
                unset($stored[$index]);
                return $old;
            }
        }
        return null;
    }

    private static function faultOfElements(Style $style): string
    {
        $sentences = $style->badElements() ? [self::notUsed($style->badElements())] : [];
        if (!$style->elements()) {
            $sentences[] = __('It is not used until its element is a plain name such as p, or a list such as ul, ol.', 'verbatim-editor');
        } elseif ($sentences) {
            $sentences[] = __('An element is a plain name such as p.', 'verbatim-editor');
        }
        foreach (array_diff($style->elements(), array_keys(wp_kses_allowed_html('post'))) as $unknown) {
            /* translators: %s: what was entered as an element */
            $sentences[] = sprintf(__('“%s” is not an element that posts usually have. Check its spelling.', 'verbatim-editor'), $unknown);
        }
        return implode(' ', $sentences);
    }

    private static function faultOfClasses(Style $style): string
    {
        $named = $style->badClasses() ? self::notUsed($style->badClasses()) . ' ' : '';
        return $style->classes() ? '' : $named . __('It is not used until it has a class such as lead, without quotes, angle brackets or ampersands.', 'verbatim-editor');
    }

    /**
     * Names each mistake in the CSS that was typed, and says what the style has meanwhile.
     *
     * @param array<string, mixed> $stored
     */
    private static function faultOfCss(string $css, array $stored): string
    {
        $reader = new CssReader($css);
        $sentences = [];
        foreach ($reader->mistakes as $mistake) {
            /* translators: 1: the number of a line, 2: a sentence on what is wrong there */
            $sentences[] = sprintf(__('Line %1$d of the CSS: %2$s', 'verbatim-editor'), $mistake->getCode(), $mistake->getMessage());
        }
        if (!$sentences) {
            return '';
        }
        if (!isset($stored[self::DRAFT]) && !$reader->isRefused()) {
            $sentences[] = __('The rest of the CSS is used.', 'verbatim-editor');
        } elseif (isset($stored[self::DRAFT]) && !empty($stored['css'])) {
            $sentences[] = __('Until that is mended, the style keeps its earlier CSS.', 'verbatim-editor');
        } else {
            $sentences[] = __('Until that is mended, the style has no CSS.', 'verbatim-editor');
        }
        return implode(' ', $sentences);
    }
}
