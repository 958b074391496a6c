<?php

declare(strict_types=1);

namespace VerbatimEditor\Regions;

defined('ABSPATH') || exit;

/** PCRE gave up on a text. Callers leave that text as it is. */
final class ScanError extends \RuntimeException
{
    public function __construct()
    {
        parent::__construct('PCRE gave up on the text. Raising pcre.backtrack_limit may help.');
    }
}
