<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** Where each name occurs in a text, from one pass. A search for each name would cost a pass for each. */
final class NameIndex
{
    /** @var array<string, ?int> By name in lower case, the first offset that no query has passed. */
    private array $first = [];

    /** @var array<int, int> For each offset, the next one with the same name. */
    private array $following = [];

    /**
     * @param string $pattern Its first group is the name.
     * @throws ScanError
     */
    public function __construct(Source $source, string $pattern)
    {
        $last = [];
        for ($at = 0; $match = $source->match($pattern, $at); $at = $start + 1) {
            [$name, $start] = [strtolower($match[1][0]), $match[0][1]];
            if (isset($last[$name])) {
                $this->following[$last[$name]] = $start;
            }
            $this->first[$name] ??= $start;
            $last[$name] = $start;
        }
    }

    /** The offset of the first match for a name at or after a position. Positions must not go back between calls. */
    public function next(string $name, int $from): ?int
    {
        while (($this->first[$name] ?? $from) < $from) {
            $this->first[$name] = $this->following[$this->first[$name]] ?? null;
        }
        return $this->first[$name] ?? null;
    }
}
