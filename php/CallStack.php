<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/**
 * What is running right now. Counters and WordPress's own list of filters cannot say: after an
 * exception that another plugin caught, they still hold what never came to its end.
 */
final class CallStack
{
    // phpcs:disable WordPress.PHP.DevelopmentFunctions -- Nothing is printed or logged.

    public static function depth(): int
    {
        return count(debug_backtrace(DEBUG_BACKTRACE_IGNORE_ARGS));
    }

    public static function hasFunction(string $pattern): bool
    {
        return (bool) preg_grep($pattern, array_column(debug_backtrace(DEBUG_BACKTRACE_IGNORE_ARGS), 'function'));
    }

    /** @return mixed[] The names of the filters that are being applied. */
    public static function filters(): array
    {
        $isFilter = static fn (array $call): bool => !isset($call['class']) && strpos($call['function'], 'apply_filters') === 0;
        return array_column(array_column(array_filter(debug_backtrace(0), $isFilter), 'args'), 0);
    }
}
