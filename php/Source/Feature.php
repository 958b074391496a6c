<?php

declare(strict_types=1);

namespace VerbatimEditor\Source;

final class Feature
{
    public static function register(): void
    {
    }
}
