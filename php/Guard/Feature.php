<?php

declare(strict_types=1);

namespace VerbatimEditor\Guard;

final class Feature
{
    public static function register(): void
    {
    }
}
