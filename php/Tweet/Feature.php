<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

final class Feature
{
    public static function register(): void
    {
    }
}
