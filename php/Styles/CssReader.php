<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

defined('ABSPATH') || exit;

/**
 * Reads what an admin typed for one style: declarations, and rules nested among them. It knows how CSS
 * is punctuated, and nothing of properties. What is left open is refused, as it would swallow the next style.
 *
 * A block is a list of declarations, as strings, and of rules: `[head, block]`. A head is a list of tokens.
 */
final class CssReader
{
    /** A comment, a string, an address without quotes, an escape, a word, or any one character. */
    private const TOKEN = '~/\*.*?\*/|/\*|"(?:[^"\\\\\n]++|\\\\.)*+"|\'(?:[^\'\\\\\n]++|\\\\.)*+\'|url\(\s*+(?:[^"\'()\\\\\s]++|\\\\.)*+\s*+\)|\\\\.|[\w-]++|.~is';
    private const CLOSERS = ['(' => ')', '[' => ']'];
    private const CONDITIONS = ['media', 'supports', 'container'];

    private string $css;

    /** @var array<int, array{0: string, 1: int}> Those still to read, the last first, with their offsets. */
    private array $tokens;

    /**
     * @return mixed[] A block.
     * @throws CssError At the first mistake.
     */
    public static function read(string $css): array
    {
        return (new self($css))->block(null);
    }

    /**
     * @param string[] $tokens
     * @return string[][] The stretches between those separators that are not in brackets.
     */
    public static function split(array $tokens, string $separator): array
    {
        $parts = [[]];
        $depth = 0;
        foreach ($tokens as $token) {
            $depth += (int) isset(self::CLOSERS[$token]) - (int) in_array($token, self::CLOSERS, true);
            if ($token === $separator && !$depth) {
                $parts[] = [];
            } else {
                $parts[count($parts) - 1][] = $token;
            }
        }
        return $parts;
    }

    private function __construct(string $css)
    {
        $this->css = $css;
        $endTag = stripos($css, '</style');
        if ($endTag !== false) {
            $this->fail($endTag, __('Write the CSS without style tags.', 'verbatim-editor'));
        }
        if (preg_match_all(self::TOKEN, $css, $found, PREG_OFFSET_CAPTURE) === false) {
            $this->fail(0, __('It is too long to be read.', 'verbatim-editor'));
        }
        $this->tokens = array_reverse($found[0]);
    }

    /**
     * @param int|null $opening The offset of its brace.
     * @return mixed[]
     */
    private function block(?int $opening): array
    {
        $block = [];
        do {
            [$tokens, $start] = $this->statement();
            [$end, $offset] = array_pop($this->tokens) ?? ['', 0];
            if ($end === '{') {
                $block[] = [$this->head($tokens, $start), $this->block($offset)];
            } elseif ($tokens) {
                $block[] = $this->declaration($tokens, $start);
            }
        } while ($end === '{' || $end === ';');
        if ($end === '}' && $opening === null) {
            $this->failToPair($offset, '}');
        }
        if ($end === '' && $opening !== null) {
            $this->failToPair($opening, '{');
        }
        return $block;
    }

    /** @return array{0: string[], 1: int} The tokens up to the next brace or semicolon, without comments, and where they start. */
    private function statement(): array
    {
        $tokens = $open = [];
        $start = 0;
        while ($this->tokens && !in_array(end($this->tokens)[0], ['{', '}', ';'], true)) {
            [$token, $offset] = array_pop($this->tokens);
            if (isset(self::CLOSERS[$token])) {
                $open[] = [$offset, $token];
            } elseif ($open && $token === self::CLOSERS[end($open)[1]]) {
                array_pop($open);
            } elseif (in_array($token, ['/*', '"', "'", '\\', ')', ']'], true)) {
                $this->failToPair($offset, $token);
            }
            $token = strpos($token, '/*') === 0 || trim($token) === '' ? ' ' : $token;
            $start = $tokens ? $start : $offset;
            if ($token !== ' ' || ($tokens && end($tokens) !== ' ')) {
                $tokens[] = $token;
            }
        }
        if ($open) {
            $this->failToPair(...end($open));
        }
        return [end($tokens) === ' ' ? array_slice($tokens, 0, -1) : $tokens, $start];
    }

    /** @param string[] $tokens */
    private function declaration(array $tokens, int $start): string
    {
        $this->refuseAtRule($tokens, $start, []);
        $text = implode('', $tokens);
        if (!preg_match('/^[\w\x80-\xff-]++ ?:./s', $text)) {
            /* translators: %s: a piece of CSS */
            $this->fail($start, sprintf(__('“%s” needs a property, a colon and a value, as in “color: navy;”.', 'verbatim-editor'), mb_substr($text, 0, 40)));
        }
        if (count(self::split($tokens, ':')) > 2 && strpos($text, '--') !== 0) {
            $this->failToEnd($start);
        }
        return $text;
    }

    /**
     * @param string[] $tokens
     * @return string[]
     */
    private function head(array $tokens, int $start): array
    {
        $this->refuseAtRule($tokens, $start, self::CONDITIONS);
        // No selector has a space after a colon.
        if (in_array(' ', array_column(array_slice(self::split($tokens, ':'), 1), 0), true)) {
            $this->failToEnd($start);
        }
        return $tokens;
    }

    /**
     * @param string[] $tokens
     * @param string[] $allowed
     */
    private function refuseAtRule(array $tokens, int $start, array $allowed): void
    {
        [$first, $name] = $tokens + ['', ''];
        if ($first === '@' && !in_array(strtolower($name), $allowed, true)) {
            /* translators: %s: a CSS at-rule, such as @import */
            $this->fail($start, sprintf(__('“%s” cannot be part of one style. Put it in the theme or in Additional CSS.', 'verbatim-editor'), "@$name"));
        }
    }

    private function failToEnd(int $offset): void
    {
        $this->fail($offset, __('A semicolon is missing.', 'verbatim-editor'));
    }

    private function failToPair(int $offset, string $token): void
    {
        /* translators: %s: a bracket, a quotation mark or the start of a comment */
        $this->fail($offset, sprintf(__('“%s” lacks its other half.', 'verbatim-editor'), $token));
    }

    private function fail(int $offset, string $message): void
    {
        // phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- It is always caught, and escaped where it is shown.
        throw new CssError($message, substr_count(substr($this->css, 0, $offset), "\n") + 1);
    }
}
