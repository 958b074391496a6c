<?php

declare(strict_types=1);

namespace VerbatimEditor\Listing;

use VerbatimEditor\Regions\Region;
use VerbatimEditor\Regions\ScanError;
use VerbatimEditor\Regions\Scanner;
use VerbatimEditor\Regions\Shortcodes;
use VerbatimEditor\Regions\Source;
use VerbatimEditor\Regions\Syntax;

defined('ABSPATH') || exit;

/**
 * Reads code in any notation. The twin of src/core/listing/index.ts, which explains the rules;
 * fixtures/listings.json holds the two to the same answers.
 */
final class Reader
{
    /** The content of a `pre` that is one `code`: its start tag, and its own content. */
    public const WHOLE_CODE = '~^[ \t\n]*+(<code(?:[ \t\n][^<>]*+)?>)((?:[^<]++|<(?!/?code[ \t\n>]))*+)</code>[ \t\n]*+\z~i';

    private const NO_LISTINGS = [...Shortcodes::TEX, 'codegroup'];
    private const GENERAL = ['code', 'source', 'sourcecode', 'crayon', 'enlighter'];

    private const CLOSER = '%^(?:</\w++' . Source::SPACE . '*+>|\[/[^\]]++\]|[ \t]*+[`~]{3,}+[ \t]*+)\z%';
    private const FENCE_OPENER = '/^([ \t]*+)(`++|~++)([ \t]*+)(?:\{?\.)?([\w#+.-]*(?![^ \t:,{}]))?(.*)\z/s';
    private const EDGE = '</?(?:blockquote|br|dd|div|hr|li|ol|ul|p|pre|table|td)(?:[ /][^<>]*+)?>';
    private const STARTS_LINE = '~(?:^|\n|-->|</h[1-6]>|' . self::EDGE . ')[ \t]*+\z~i';
    private const ENDS_LINE = '~^[ \t]*+(?:\z|[\r\n]|<!--|' . self::EDGE . ')~i';
    private const LOOK_AROUND = 300;

    /**
     * The listing in a region of a source. There is none in doubt, nor in one that is empty or not properly closed.
     *
     * @throws ScanError
     */
    public static function listing(string $source, Region $region, ?Syntax $syntax = null): ?Listing
    {
        $found = self::read($source, $region);
        if ($found && $found->notation !== 'standard') {
            return $found->html === '' ? null : $found;
        }
        return (($found->language ?? '') === '' ? self::wrapped($source, $region, $syntax) : null) ?? $found;
    }

    private static function read(string $source, Region $region): ?Listing
    {
        $opener = $region->openerIn($source);
        $code = str_replace(["\r\n", "\r"], "\n", $region->contentIn($source));
        if (!preg_match(self::CLOSER, (string) substr($source, $region->contentEnd, $region->end - $region->contentEnd))) {
            return null;
        } elseif ($region->kind === 'pre') {
            return self::pre($opener, $code);
        } elseif ($region->kind === 'fence') {
            return self::fence($opener, $code);
        } elseif ($region->kind === 'shortcode') {
            return self::shortcode($opener, $code, self::isInSentence($source, $region, $code));
        } elseif ($region->name === 'span' && strpos($opener, 'crayon-inline') !== false) {
            return self::make('crayon', new Settings($opener), $code, true);
        } elseif ($region->name !== 'code' || $region->kind !== 'code' || stripos($opener, 'lang') === false) {
            return null;
        }
        $settings = new Settings($opener);
        return self::namesCode($settings, $code)
            ? self::make('codecolorer', $settings, $code, $settings->isOn('inline') || self::isInSentence($source, $region, $code))
            : null;
    }

    private static function make(string $notation, Settings $settings, string $code, bool $isInline = false): Listing
    {
        $name = $settings->has('escaped') ? 'escaped' : 'decode';
        $spelling = in_array(strtolower($settings->get($name)), ['false', 'off', '0'], true) ? 'raw' : ($settings->isOn($name) ? 'escaped' : '');
        $listing = new Listing($notation, $settings, ...Content::read($code, $settings->language(), $spelling));
        $listing->isInline = $isInline;
        return $listing;
    }

    private static function isInSentence(string $source, Region $region, string $code): bool
    {
        $from = max(0, $region->start - self::LOOK_AROUND);
        return strpos($code, "\n") === false && !(
            preg_match(self::STARTS_LINE, substr($source, $from, $region->start - $from))
            && preg_match(self::ENDS_LINE, (string) substr($source, $region->end, self::LOOK_AROUND))
        );
    }

    private static function namesCode(Settings $settings, string $code): bool
    {
        $lang = strtolower($settings->get('lang'));
        if ($settings->has('line') || $settings->has('escaped')) {
            return $settings->has('lang');
        }
        return $lang !== '' && !Languages::isSpoken($lang) && (!in_array($lang, Doubt::ALSO_SPOKEN, true) || Doubt::readsAsCode($code));
    }

    private static function notationOf(Settings $settings, string $code): string
    {
        $classes = ' ' . $settings->get('class') . ' ';
        if ($settings->has('brush') || $settings->get('name') === 'code') {
            return 'syntaxhighlighter';
        } elseif (strpos($classes, ' EnlighterJSRAW ') !== false || $settings->has('data-enlighter-language')) {
            return 'enlighter';
        } elseif (strpos($classes, ' prettyprint ') !== false) {
            return 'prettify';
        } elseif (preg_match('/ (?:lang|decode):/', $classes)) {
            return 'crayon';
        }
        return self::namesCode($settings, $code) ? 'wp-syntax' : 'standard';
    }

    private static function wrapped(string $source, Region $region, ?Syntax $syntax): ?Listing
    {
        $inner = trim($region->contentIn($source), " \t\r\n");
        $isWrapper = $region->kind === 'pre' || ($region->kind === 'code' && strpos($region->contentIn($source), "\n") !== false);
        $only = $isWrapper && preg_match('/^(?:\[|<code |<pre )/i', $inner) ? Scanner::regions($inner, $syntax)[0] ?? null : null;
        $wrapped = $only && $only->textIn($inner) === $inner ? self::read($inner, $only) : null;
        if (!$wrapped || $wrapped->html === '' || $wrapped->notation === 'standard') {
            return null;
        }
        $wrapped->isInline = false;
        return $wrapped;
    }

    private static function pre(string $tag, string $content): Listing
    {
        $settings = new Settings($tag);
        $notation = self::notationOf($settings, $content);
        [, $codeTag, $code] = preg_match(self::WHOLE_CODE, $content, $whole) ? $whole : ['', '', $content];
        $language = $codeTag ? (new Settings($codeTag))->get('language') : '';
        if ($notation === 'standard') {
            $settings->values = array_filter(['language' => $language]) + array_diff_key($settings->values, ['title' => 0, 'lang' => 0]);
            return new Listing($notation, $settings, $code, false);
        }
        if ($settings->get('name') === 'code' && !$settings->has('brush')) {
            preg_match('/^([^ :]*+)(?:.*:firstline\[(\d++))?/', $settings->get('class'), $old);
            $settings->values = ['brush' => $old[1] ?? '', 'first-line' => $old[2] ?? ''] + $settings->values;
        }
        if ($language !== '' && $settings->language() === '') {
            $settings->values['brush'] = $language;
        }
        if ($codeTag || ($notation !== 'wp-syntax' && $notation !== 'crayon')) {
            $settings->values['escaped'] = 'true';
        }
        return self::make($notation, $settings, $code);
    }

    private static function shortcode(string $opener, string $code, bool $isInline): ?Listing
    {
        [, $written, $words] = preg_match('/^\[([\w#+-]++)(.*)\]\z/s', $opener, $parts) ? $parts : ['', '', ''];
        $name = strtolower($written);
        $settings = Settings::inWords($words);
        if (in_array($name, self::NO_LISTINGS, true) || (Doubt::isWord($name) && !$settings->areForCode() && !Doubt::readsAsCode($code))) {
            return null;
        }
        preg_match(Shortcodes::CODE_COLORER, $written, $colorer);
        [, $modes, $suffix] = $colorer + ['', '', ''];
        preg_match('/^ ++=?["\']?([\w#+-]++)["\']?(?: |\z)/', $words, $bare);
        if ($suffix !== '' || (Shortcodes::isOfHighlighter($name) && !in_array($name, self::GENERAL, true))) {
            $settings->values['brush'] = $suffix === '' ? $name : $suffix;
        } elseif ($bare && $settings->language() === '') {
            $settings->values['brush'] = $bare[1];
        }
        if (stripos($modes, 'e') !== false) {
            $settings->values['escaped'] = strpos($modes, 'e') === false ? 'false' : 'true';
        }
        $listing = self::make('shortcode', $settings, $code, $isInline || strpos($modes, 'i') !== false || $settings->isOn('inline'));
        $listing->shortcode = $name;
        return $listing;
    }

    private static function fence(string $opener, string $code): ?Listing
    {
        if (!preg_match(self::FENCE_OPENER, $opener, $parts)) {
            return null;
        }
        [, $indent, $mark, $gap, $name, $words] = $parts;
        $isOrnament = $mark[0] === '~' && ($gap !== '' || $name === '') && !Doubt::readsAsCode($code);
        if ($isOrnament || preg_match('/>[ \t]*+\z/', $words)) {
            return null;
        }
        $settings = Settings::inWords($words);
        $settings->values['brush'] = $name;
        if (preg_match('/\{([\d, -]++)\}/', $words, $marked)) {
            $settings->values['mark'] = $marked[1];
        }
        $lines = (string) preg_replace('/\n[ \t]{0,' . min(strlen($indent), 999) . '}/', "\n", $code);
        return new Listing('fence', $settings, ...Content::readText((string) substr($lines, 1, -1), ''));
    }
}
