<?php

declare(strict_types=1);

namespace VerbatimEditor\Typograf;

final class Feature
{
    public static function register(): void
    {
    }
}
