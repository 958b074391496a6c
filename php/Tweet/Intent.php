<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

defined('ABSPATH') || exit;

/** The address of a composer, in the form that src/core/tweet/link.ts stores. */
final class Intent
{
    public const X = 'https://x.com/intent/tweet';

    private const BLUESKY = 'https://bsky.app/intent/compose';

    private const PATTERN = '~^https?://(?:(?:www\.)?(?:x|twitter)\.com/intent/(?:tweet|post)|(bsky)\.app/intent/compose)\?([^#]*)~';

    private string $composer;

    /** @var array<string, string> */
    private array $parameters;

    /** @param array<string, string> $parameters */
    public function __construct(string $composer, array $parameters)
    {
        $this->composer = $composer;
        $this->parameters = $parameters;
    }

    public static function parse(string $href): ?self
    {
        if (!preg_match(self::PATTERN, $href, $match)) {
            return null;
        }
        // parse_str() would rename parameters and make arrays of some.
        $parameters = [];
        foreach (explode('&', $match[2]) as $pair) {
            [$name, $value] = explode('=', $pair, 2) + ['', ''];
            $parameters[urldecode($name)] = urldecode($value);
        }
        return new self($match[1] ? self::BLUESKY : self::X, $parameters);
    }

    /** The address for readers. It shares `$url`, or no address if that is empty. */
    public function sharing(string $url): string
    {
        $parameters = $this->composer === self::BLUESKY
            ? ['text' => $this->textWith($url)]
            : array_replace($this->parameters, ['url' => $url]);
        return $this->composer . '?' . http_build_query(array_filter($parameters, 'strlen'), '', '&', PHP_QUERY_RFC3986);
    }

    /** Bluesky takes text alone. The stored `url` says which part of it is the old address. */
    private function textWith(string $url): string
    {
        $text = $this->parameters['text'] ?? '';
        $old = ' ' . ($this->parameters['url'] ?? '');
        $new = rtrim(" $url");
        $at = $old === ' ' ? false : strrpos($text, $old);
        return $at === false ? $text . $new : substr_replace($text, $new, $at, strlen($old));
    }
}
