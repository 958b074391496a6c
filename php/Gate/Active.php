<?php

declare(strict_types=1);

namespace VerbatimEditor\Gate;

defined('ABSPATH') || exit;

/** One thing that can run or load active content, and the tag or block comment that has it. */
final class Active
{
    /** `<iframe`, `onclick` or `javascript`: the word that makes it what it is. */
    public string $name;

    /** The same for two that do the same, however they are spelled. */
    public string $key;

    /** Its name and its value as written, if it is an attribute. */
    public string $attribute = '';
    public string $value = '';

    /** Whether it is in a block's attributes, where it runs only if the block prints them. */
    public bool $isInBlock = false;

    /** Whether that block follows a stray closer. WordPress reads no block there, so kses has not filtered it. */
    public bool $isDormant = false;

    public int $start = 0;
    public string $markup = '';

    public function __construct(string $name, string $key)
    {
        $this->name = $name;
        $this->key = $key;
    }

    /** The key, but another one in a block's attributes: code there does not vouch for the same code in a tag. */
    public function scopedKey(): string
    {
        return $this->isInBlock ? "block $this->key" : $this->key;
    }

    /** What this vouches for in a stored text. Code in a dormant block does not vouch for that block once it is read. */
    public function storedKey(): string
    {
        return $this->isDormant ? "dormant $this->key" : $this->scopedKey();
    }
}
