<?php

declare(strict_types=1);

namespace VerbatimEditor\Paste;

final class Feature
{
    public static function register(): void
    {
    }
}
