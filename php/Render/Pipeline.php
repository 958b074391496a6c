<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

/**
 * Puts a Window around each of WordPress's formatters on one filter hook.
 *
 * Priorities cannot say "right before wpautop": other plugins share its priority, themes move it,
 * and WordPress itself takes it out and adds it again for every post with blocks. So our callbacks
 * are slotted into the hook's list when it runs. All others keep their priority and their order.
 */
final class Pipeline
{
    private const HOOKS = ['the_content', 'the_excerpt', 'the_excerpt_rss', 'the_excerpt_embed', 'widget_text_content', 'widget_block_content'];

    private const KEY_PREFIX = 'verbatim_editor_render_';

    /** After blocks and most Markdown plugins have rendered, and before any formatting. */
    private const FLAG_PRIORITY = 10;

    private string $hook;

    /** @var array<int, array<string, array<string, mixed>>> The hook's callbacks as we last left them. */
    private array $arranged = [];

    /** @var array<string, Window> */
    private array $windows = [];

    private function __construct(string $hook)
    {
        $this->hook = $hook;
    }

    public static function register(): void
    {
        foreach (self::HOOKS as $hook) {
            $pipeline = new self($hook);
            add_filter($hook, [$pipeline, 'arrange'], PHP_INT_MIN);
            add_filter($hook, [Raw::class, 'flag'], self::FLAG_PRIORITY);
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
    public function arrange($html)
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
        return $html;
    }

    /**
     * @param mixed $html
     * @return mixed
     */
    public function finish($html)
    {
        // An inner post may have moved wpautop, which the outer one has yet to run.
        $this->arrange($html);
        if (!is_string($html) || !Raw::hasFlags($html)) {
            return $html;
        }
        $html = Raw::removeMarkers($html);
        return self::isNested(1) || BlockTemplate::isRendering() ? $html : Raw::removeFlags($html);
    }

    /**
     * @param array<string, array<string, mixed>> $callbacks Those of one priority.
     * @return array<string, array<string, mixed>>
     */
    private function withWindows(array $callbacks, bool $isRawFlagged): array
    {
        $result = array_intersect_key($callbacks, [Raw::class . '::flag' => true]);
        $previousJob = null;
        $closeKey = '';
        foreach ($callbacks as $key => $callback) {
            if (strpos((string) $key, self::KEY_PREFIX) === 0 || isset($result[$key])) {
                continue;
            }
            $job = self::jobOf($callback['function']);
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
    private static function jobOf($function): ?string
    {
        if (is_array($function) && $function[0] instanceof \WP_Embed) {
            $function = "WP_Embed::$function[1]";
        }
        return is_string($function) ? Window::JOBS[$function] ?? null : null;
    }
}
