<?php

declare(strict_types=1);

namespace VerbatimEditor\Code;

final class Feature
{
    public static function register(): void
    {
    }
}
