<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Settings;

/**
 * Puts a Window around each of WordPress's formatters on one filter hook.
 *
 * Priorities cannot say "right before wpautop": other plugins share its priority, themes move it,
 * and WordPress itself takes it out and adds it again for every post with blocks. So our callbacks
 * are slotted into the hook's list when it meets code. All others keep their priority and their order.
 */
final class Pipeline
{
    private const HOOKS = ['the_content', 'the_excerpt', 'the_excerpt_rss', 'the_excerpt_embed', 'widget_text_content', 'widget_block_content'];

    private const KEY_PREFIX = 'verbatim_editor_render_';

    /** Just before embeds, the first of WordPress's formatters. */
    private const BEGIN_PRIORITY = 7;

    /** After blocks and most Markdown plugins have rendered, and before any formatting. */
    private const FLAG_PRIORITY = 10;

    /** How many of our hooks are running. */
    private static int $depth = 0;

    private string $hook;

    /** @var array<int, array<string, array<string, mixed>>> The hook's callbacks as we last left them. */
    private array $arranged = [];

    /** @var array<string, Window> */
    private array $windows = [];

    /** @var array<string, string>|null */
    private ?array $jobs = null;

    private function __construct(string $hook)
    {
        $this->hook = $hook;
    }

    public static function register(): void
    {
        foreach (self::HOOKS as $hook) {
            $pipeline = new self($hook);
            add_filter($hook, [$pipeline, 'begin'], self::BEGIN_PRIORITY);
            add_filter($hook, [$pipeline, 'rearrange'], self::FLAG_PRIORITY - 1);
            add_filter($hook, [$pipeline, 'survey'], self::FLAG_PRIORITY);
            add_filter($hook, [$pipeline, 'finish'], PHP_INT_MAX);
        }
    }

    /** Whether what is rendered now goes on to be formatted as a part of something else. */
    public static function isNested(int $ownHooks = 0): bool
    {
        return count(array_intersect($GLOBALS['wp_current_filter'], [...self::HOOKS, 'get_the_excerpt'])) > $ownHooks;
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public function begin($html)
    {
        self::$depth++;
        Window::$mayMeetCode = true;
        return $this->rearrange($html);
    }

    /**
     * Runs at the start, and again after blocks, which take wpautop out.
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
     * Looks once for code, so that the windows after this need not, and flags the raw stretches.
     *
     * @param mixed $html
     * @return mixed
     */
    public function survey($html)
    {
        if (is_string($html) && Stretches::mayBeIn($html)) {
            $this->arrange();
            Window::$mayMeetCode = true;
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
        if (!Window::$mayMeetCode || !is_string($html) || !Raw::hasFlags($html)) {
            return $html;
        }
        $html = Raw::removeMarkers($html);
        return self::isNested(1) || BlockTemplate::isRendering() ? $html : Raw::removeFlags($html);
    }

    private function arrange(): void
    {
        $hook = $GLOBALS['wp_filter'][$this->hook] ?? null;
        if ($hook && $hook->callbacks !== $this->arranged) {
            foreach ($hook->callbacks as $priority => $callbacks) {
                if ($callbacks !== ($this->arranged[$priority] ?? null)) {
                    // A list must not become empty behind WP_Hook's back.
                    $hook->callbacks[$priority] = $this->withWindows($callbacks, $priority >= self::FLAG_PRIORITY) ?: $callbacks;
                }
            }
            $this->arranged = $hook->callbacks;
        }
    }

    /**
     * @param array<string, array<string, mixed>> $callbacks Those of one priority.
     * @return array<string, array<string, mixed>>
     */
    private function withWindows(array $callbacks, bool $isRawFlagged): array
    {
        $result = array_filter($callbacks, fn (array $callback): bool => $callback['function'] === [$this, 'survey']);
        $previousJob = null;
        $closeKey = '';
        foreach ($callbacks as $key => $callback) {
            if (strpos((string) $key, self::KEY_PREFIX) === 0 || isset($result[$key])) {
                continue;
            }
            $job = $this->jobOf($callback['function']);
            if ($job && $job !== $previousJob) {
                $window = $this->windows["$job $isRawFlagged"] ??= new Window($job, $isRawFlagged);
                $result[self::KEY_PREFIX . "open_$key"] = ['function' => [$window, 'open'], 'accepted_args' => 1];
                $closeKey = self::KEY_PREFIX . "close_$key";
            }
            $result[$key] = $callback;
            if ($job) {
                unset($result[$closeKey]);
                $result[$closeKey] = ['function' => [$window, 'close'], 'accepted_args' => 1];
            }
            $previousJob = $job;
        }
        return $result;
    }

    /** @param mixed $function */
    private function jobOf($function): ?string
    {
        if (is_array($function) && $function[0] instanceof \WP_Embed) {
            $function = "WP_Embed::$function[1]";
        }
        $this->jobs ??= Window::JOBS + (Settings::get('shortcodes_in_code') ? [] : Window::SHORTCODE_JOBS);
        return is_string($function) ? $this->jobs[$function] ?? null : null;
    }
}
