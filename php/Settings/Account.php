<?php

declare(strict_types=1);

namespace VerbatimEditor\Settings;

defined('ABSPATH') || exit;

/** An account on X or Bluesky, stored without its `@`. */
final class Account extends TextField
{
    public function expectation(): string
    {
        return __('Enter an X name of up to 15 letters, digits and underscores, or a Bluesky handle such as name.bsky.social.', 'verbatim-editor');
    }

    protected function readItem(string $item): ?string
    {
        $xName = '\w{1,15}';
        $blueskyHandle = '[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){1,8}';
        return preg_match("/^@?($xName|$blueskyHandle|)\\z/i", $item, $match) ? $match[1] : null;
    }
}
