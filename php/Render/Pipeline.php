<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Code\PageStyle;
use VerbatimEditor\ContentHooks;
use VerbatimEditor\Hook;
use VerbatimEditor\OldCode\OldCode;
use VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/**
 * Puts a Window around each of WordPress's formatters on one filter hook.
 *
 * Priorities cannot say "right before wpautop": other plugins share its priority, themes move it,
 * and WordPress itself takes it out and adds it again for every post with blocks. So our callbacks
 * are slotted into the hook's list when it meets code. All others keep their priority and their order.
 */
final class Pipeline
{
    private const KEY_PREFIX = 'verbatim_editor_render_';

    /** Just before embeds, the first of WordPress's formatters. */
    private const BEGIN_PRIORITY = 7;

    /** After blocks and most Markdown plugins have rendered, and before any formatting. */
    private const FLAG_PRIORITY = 10;

    /** How many of our hooks are running. */
    private static int $depth = 0;

    private string $hook;
    private Hook $survey;

    /** @var array<int, array<string, array<string, mixed>>> The hook's callbacks as we last left them. */
    private array $arranged = [];

    /** @var array<int, array<string, array<string, mixed>>> The same without our windows. */
    private array $bare = [];

    /** @var array<string, Window> */
    private array $windows = [];

    /** @var array<string, string>|null */
    private ?array $jobs = null;

    private function __construct(string $hook)
    {
        $this->hook = $hook;
        Hook::add($hook, [$this, 'begin'], self::BEGIN_PRIORITY);
        Hook::add($hook, [$this, 'rearrange'], self::FLAG_PRIORITY - 1);
        $this->survey = Hook::add($hook, [$this, 'survey'], self::FLAG_PRIORITY);
        Hook::add($hook, [$this, 'finish'], PHP_INT_MAX);
    }

    public static function register(): void
    {
        ContentHooks::each(static fn (string $hook): self => new self($hook));
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public function begin($html)
    {
        self::$depth++;
        Window::$mayMeetCode = true;
        if (!is_string($html) || !Stretches::mayBeIn($html)) {
            $this->takeWindowsOut();
            return $html;
        }
        $this->arrange();
        return OldCode::render($html, false);
    }

    /**
     * Runs after blocks, which take wpautop out.
     *
     * @param mixed $html
     * @return mixed
     */
    public function rearrange($html)
    {
        if (is_string($html) && Stretches::mayBeIn($html)) {
            $this->arrange();
        }
        return $html;
    }

    /**
     * Looks once for code, so that the windows after this need not. It renders the fences that are
     * left and the old code that blocks brought in, and flags the raw stretches.
     *
     * @param mixed $html
     * @return mixed
     */
    public function survey($html)
    {
        if (is_string($html) && Stretches::mayBeIn($html)) {
            $this->arrange();
            Window::$mayMeetCode = true;
            $html = Shortcodes::disarmTitles(OldCode::render($html, true));
            PageStyle::enqueueFor($html);
            return Raw::flag($html);
        }
        // An inner text does not speak for the one around it.
        Window::$mayMeetCode = self::$depth > 1;
        return $html;
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public function finish($html)
    {
        self::$depth = max(0, self::$depth - 1);
        if (self::$depth > 0) {
            // An inner post may have moved wpautop, which the outer one has yet to run.
            $this->arrange();
        }
        if (!Window::$mayMeetCode || !is_string($html)) {
            return $html;
        }
        $isNested = ContentHooks::areRunning(2);
        $isInTemplate = !$isNested && BlockTemplate::isRendering();
        if ($isInTemplate) {
            BlockTemplate::protectCurrentBlock();
        }
        if (!Raw::hasFlags($html)) {
            return $html;
        }
        // What goes on to be formatted as a part of something else keeps its flags.
        $html = Raw::removeMarkers($html);
        return $isNested || $isInTemplate ? $html : Raw::removeFlags($html);
    }

    private function arrange(): void
    {
        $hook = $GLOBALS['wp_filter'][$this->hook] ?? null;
        if (!$hook || $hook->callbacks === $this->arranged) {
            return;
        }
        if ($hook->callbacks !== $this->bare) {
            [$arranged, $bare] = [[], []];
            foreach ($hook->callbacks as $priority => $callbacks) {
                $isKnown = $callbacks === ($this->arranged[$priority] ?? null) || $callbacks === ($this->bare[$priority] ?? null);
                // A list must not become empty behind WP_Hook's back.
                $bare[$priority] = $isKnown ? $this->bare[$priority] : (array_filter($callbacks, [self::class, 'isForeign'], ARRAY_FILTER_USE_KEY) ?: $callbacks);
                $arranged[$priority] = $isKnown ? $this->arranged[$priority] : ($this->withWindows($bare[$priority], $priority >= self::FLAG_PRIORITY) ?: $callbacks);
            }
            [$this->arranged, $this->bare] = [$arranged, $bare];
        }
        $hook->callbacks = $this->arranged;
    }

    /** A text without code need not pass a dozen idle callbacks. An outer text may still need them. */
    private function takeWindowsOut(): void
    {
        if ($this->bare && self::$depth === 1 && $GLOBALS['wp_filter'][$this->hook]->callbacks === $this->arranged) {
            $GLOBALS['wp_filter'][$this->hook]->callbacks = $this->bare;
        }
    }

    /** @param int|string $key */
    private static function isForeign($key): bool
    {
        return strpos((string) $key, self::KEY_PREFIX) !== 0;
    }

    /**
     * @param array<string, array<string, mixed>> $callbacks Those of one priority.
     * @return array<string, array<string, mixed>>
     */
    private function withWindows(array $callbacks, bool $isRawFlagged): array
    {
        $result = array_filter($callbacks, fn (array $callback): bool => $callback['function'] === $this->survey);
        $previousJob = null;
        $closers = [];
        foreach ($callbacks as $key => $callback) {
            if (!self::isForeign($key) || isset($result[$key])) {
                continue;
            }
            $job = $this->jobOf($callback['function']);
            if ($job && $job !== $previousJob) {
                $window = $this->windows["$job $isRawFlagged"] ??= new Window($job, $isRawFlagged);
                $result += $this->entry("open_$key", [$window, 'open']);
                $closers = $this->entry("close_$key", [$window, 'close']);
            }
            $result[$key] = $callback;
            if ($callback['function'] === 'wpautop') {
                $closers += $this->entry('breaks', static fn (string $html): string => Window::$mayMeetCode ? LineBreaks::add($html) : $html);
            }
            if ($job) {
                // They move on to stand after the last formatter of the run.
                $result = array_diff_key($result, $closers) + $closers;
            }
            $previousJob = $job;
        }
        return $result;
    }

    /** @return array<string, array<string, mixed>> A callback as WP_Hook lists it. */
    private function entry(string $key, callable $callback): array
    {
        return [self::KEY_PREFIX . $key => ['function' => new Hook($this->hook, $callback), 'accepted_args' => 1]];
    }

    /** @param mixed $function */
    private function jobOf($function): ?string
    {
        if (is_array($function) && $function[0] instanceof \WP_Embed) {
            $function = "WP_Embed::$function[1]";
        }
        $this->jobs ??= (Settings::get('shortcodes_in_code') ? [] : Window::SHORTCODE_JOBS) + Window::JOBS;
        return is_string($function) ? $this->jobs[$function] ?? null : null;
    }
}
