<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

defined('ABSPATH') || exit;

/**
 * Reads what an admin typed for one style: declarations, and rules nested among them. It knows how CSS
 * is punctuated, and nothing of properties. A declaration or rule with a mistake is left out. Where something
 * is left open, nothing tells where the mistake ends, so the whole text is refused.
 *
 * A block is a list of declarations, as strings, and of rules: `[head, block]`. A head is a list of tokens.
 */
final class CssReader
{
    /** A comment, a string, an address without quotes, an escape, a word, or any one character. */
    private const TOKEN = '~/\*.*?\*/|/\*|"(?:[^"\\\\\n]++|\\\\.)*+"|\'(?:[^\'\\\\\n]++|\\\\.)*+\'|url\(\s*+(?:[^"\'()\\\\\s]++|\\\\.)*+\s*+\)|\\\\.|[\w-]++|.~is';
    private const CLOSERS = ['(' => ')', '[' => ']'];
    private const CONDITIONS = ['media', 'supports', 'container'];

    /** @var mixed[] The block of all that can be used. */
    public array $usable = [];

    /** @var CssError[] */
    public array $mistakes = [];

    private string $css;

    /** @var array<int, array{0: string, 1: int}> Those still to read, the last first, with their offsets. */
    private array $tokens;

    public function __construct(string $css)
    {
        $this->css = $css;
        try {
            $this->tokenize();
            $this->usable = $this->block(null);
        } catch (CssError $error) {
            $this->mistakes = [$error];
        }
    }

    /** Whether its mistakes leave nothing to use. */
    public function isRefused(): bool
    {
        return $this->mistakes && !$this->usable;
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

    private function tokenize(): void
    {
        $endTag = stripos($this->css, '</style');
        if ($endTag !== false) {
            $this->fail($endTag, __('Write the CSS without style tags.', 'verbatim-editor'));
        }
        if (preg_match_all(self::TOKEN, $this->css, $found, PREG_OFFSET_CAPTURE) === false) {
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
            $mistake = $end === '{' ? self::mistakeInHead($tokens) : self::mistakeInDeclaration($tokens);
            if ($mistake !== '') {
                $this->mistakes[] = $this->errorAt($start, $mistake);
            }
            $content = $end === '{' ? $this->block($offset) : $tokens;
            if ($mistake === '' && $content) {
                $block[] = $end === '{' ? [$tokens, $content] : implode('', $tokens);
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
    private static function mistakeInDeclaration(array $tokens): string
    {
        $text = implode('', $tokens);
        if ($text === '' || $text[0] === '@') {
            return self::mistakeInAtRule($tokens, []);
        }
        if (!preg_match('/^[\w\x80-\xff-]++ ?:./s', $text)) {
            /* translators: %s: a piece of CSS */
            return sprintf(__('“%s” needs a property, a colon and a value, as in “color: navy;”.', 'verbatim-editor'), self::excerpt($tokens));
        }
        return count(self::split($tokens, ':')) > 2 && strpos($text, '--') !== 0 ? self::missingSemicolon($tokens) : '';
    }

    /** @param string[] $tokens */
    private static function mistakeInHead(array $tokens): string
    {
        // No selector has a space after a colon.
        $hasDeclaration = in_array(' ', array_column(array_slice(self::split($tokens, ':'), 1), 0), true);
        return self::mistakeInAtRule($tokens, self::CONDITIONS) ?: ($hasDeclaration ? self::missingSemicolon($tokens) : '');
    }

    /**
     * @param string[] $tokens
     * @param string[] $allowed
     */
    private static function mistakeInAtRule(array $tokens, array $allowed): string
    {
        [$first, $name] = $tokens + ['', ''];
        if ($first !== '@' || in_array(strtolower($name), $allowed, true)) {
            return '';
        }
        /* translators: %s: a CSS at-rule, such as @import */
        return sprintf(__('“%s” cannot be part of one style. Put it in the theme or in Additional CSS.', 'verbatim-editor'), "@$name");
    }

    /** @param string[] $tokens */
    private static function missingSemicolon(array $tokens): string
    {
        /* translators: %s: a piece of CSS */
        return sprintf(__('A semicolon is missing in “%s”.', 'verbatim-editor'), self::excerpt($tokens));
    }

    /** @param string[] $tokens */
    private static function excerpt(array $tokens): string
    {
        $text = implode('', $tokens);
        return mb_strlen($text) > 60 ? mb_substr($text, 0, 60) . '…' : $text;
    }

    private function failToPair(int $offset, string $token): void
    {
        /* translators: %s: a bracket, a quotation mark or the start of a comment */
        $this->fail($offset, sprintf(__('“%s” lacks its other half.', 'verbatim-editor'), $token));
    }

    private function fail(int $offset, string $message): void
    {
        // phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- It is always caught, and escaped where it is shown.
        throw $this->errorAt($offset, $message);
    }

    private function errorAt(int $offset, string $message): CssError
    {
        return new CssError($message, substr_count(substr($this->css, 0, $offset), "\n") + 1);
    }
}
