<?php

declare(strict_types=1);

namespace VerbatimEditor;

defined('ABSPATH') || exit;

/**
 * A callback of ours on a WordPress hook. Other plugins fire hooks with any arguments they like, so
 * where those do not fit the callback's types, or the callback fails, the value is passed on as it came.
 * So it is when the callback returns nothing.
 */
final class Hook
{
    private string $name;
    private int $priority;

    /** @var callable */
    private $callback;

    public function __construct(string $name, callable $callback, int $priority = 10)
    {
        $this->name = $name;
        $this->callback = $callback;
        $this->priority = $priority;
    }

    /** As `add_filter` and `add_action`. */
    public static function add(string $name, callable $callback, int $priority = 10, int $argumentCount = 1): self
    {
        $hook = new self($name, $callback, $priority);
        add_filter($name, $hook, $priority, $argumentCount);
        return $hook;
    }

    public function remove(): void
    {
        remove_filter($this->name, $this, $this->priority);
    }

    /**
     * @param mixed ...$arguments
     * @return mixed
     */
    public function __invoke(...$arguments)
    {
        try {
            return ($this->callback)(...$arguments) ?? $arguments[0] ?? null;
        } catch (\Throwable $error) {
            // PHP names the caller's file when it refuses the arguments.
            if (!$error instanceof \TypeError || strpos($error->getMessage(), __FILE__) === false) {
                // phpcs:ignore WordPress.PHP.DevelopmentFunctions -- A failure must be on record, and must not show in a page.
                error_log("Verbatim Editor failed on the hook $this->name, and left it unchanged: $error");
            }
            return $arguments[0] ?? null;
        }
    }
}
