<?php

declare(strict_types=1);

namespace VerbatimEditor\Render;

use VerbatimEditor\Gate\ActiveMarkup;
use VerbatimEditor\Gate\BlockComments;

defined('ABSPATH') || exit;

/**
 * The second layer, which judges every change that we make to a text for readers. It knows nothing of
 * how the change was made: WordPress's HTML API and block parser read the text before and after.
 */
final class Check
{
    /**
     * Gives the new text, or the old one if the new one has gained something that can run.
     *
     * @param string $known HTML whose scripts the new text may have too.
     */
    public static function admit(string $old, string $new, string $known = ''): string
    {
        $gain = $new === $old ? null : self::gain($old, $new, $known);
        if ($gain === null) {
            return $new;
        }
        // phpcs:ignore WordPress.PHP.DevelopmentFunctions -- The reason must be on record, and must not show in a page.
        error_log(sprintf('Verbatim Editor left a text to WordPress (current post: %d), because its own rendering would have %s.', get_the_ID(), $gain));
        return $old;
    }

    private static function gain(string $old, string $new, string $known): ?string
    {
        if (iterator_to_array(BlockComments::byStart($new), false) !== iterator_to_array(BlockComments::byStart($old), false)) {
            return 'changed a block delimiter';
        }
        $names = array_column(ActiveMarkup::in($new), 'name', 'key');
        $gained = $names ? array_diff_key($names, array_column([...ActiveMarkup::in($old), ...ActiveMarkup::in($known)], 'name', 'key')) : [];
        return $gained ? 'added ' . wp_json_encode(substr(reset($gained), 0, 40)) . ', which can run' : null;
    }
}
