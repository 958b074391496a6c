<?php

declare(strict_types=1);

namespace VerbatimEditor\Styles;

defined('ABSPATH') || exit;

/** A mistake in a style's CSS. The message is plain text for the admin, and the code is the line. */
final class CssError extends \RuntimeException
{
}
