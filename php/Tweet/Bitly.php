<?php

declare(strict_types=1);

namespace VerbatimEditor\Tweet;

use WP_Error;

defined('ABSPATH') || exit;

/** A shortener for version 4 of Bitly's API. */
final class Bitly
{
    private const ENDPOINT = 'https://api-ssl.bitly.com/v4/shorten';

    private const TIMEOUT_SECONDS = 5;

    private string $token;

    public function __construct(string $token)
    {
        $this->token = $token;
    }

    /** @return string|WP_Error */
    public function __invoke(string $longUrl)
    {
        /**
         * Filters where requests for Bitly go, for a proxy or a mock. It is sent the token.
         *
         * @param string $endpoint
         */
        $endpoint = apply_filters('verbatim_editor_bitly_endpoint', self::ENDPOINT);
        $response = wp_remote_post(is_string($endpoint) ? $endpoint : '', [
            'headers' => ['Authorization' => "Bearer $this->token", 'Content-Type' => 'application/json'],
            'body' => wp_json_encode(['long_url' => $longUrl]),
            'timeout' => self::TIMEOUT_SECONDS,
            // A redirect would take the token along.
            'redirection' => 0,
            'limit_response_size' => 64 * KB_IN_BYTES,
        ]);
        if (is_wp_error($response)) {
            /* translators: %s: an error message */
            return $this->error(sprintf(__('Bitly did not answer: %s', 'verbatim-editor'), $response->get_error_message()), true);
        }

        $status = (int) wp_remote_retrieve_response_code($response);
        $reply = json_decode(wp_remote_retrieve_body($response), true);
        $field = static fn (string $name): string => is_string($reply[$name] ?? null) ? $reply[$name] : '';
        if ($status === 200 || $status === 201) {
            return ShortLinks::isUrl($field('link'))
                ? $field('link')
                : $this->error(__('Bitly’s reply held no short link.', 'verbatim-editor'), true);
        }

        // Limits by the minute and the hour pass; those of the plan last until next month.
        $isMonthly = (bool) preg_match('/MONTHLY|API_USAGE_LIMIT/', $field('message'));
        $isPassing = $status >= 500 || $status === 408 || ($status === 429 && !$isMonthly);
        /* translators: %s: an HTTP status and Bitly's own message */
        $message = sprintf(__('Bitly answered: %s', 'verbatim-editor'), trim("$status {$field('message')} {$field('description')}"));
        if ($status === 401 || $status === 403) {
            $message .= ' ' . __('Check the Bitly token in the settings.', 'verbatim-editor');
        }
        return $this->error($message, $isPassing, (int) wp_remote_retrieve_header($response, 'retry-after'));
    }

    /** The message is shown in a browser, so it must not repeat the token. */
    private function error(string $message, bool $retry, int $retryAfter = 0): WP_Error
    {
        return new WP_Error('bitly', str_replace($this->token, '…', $message), ['retry' => $retry, 'retry_after' => $retryAfter]);
    }
}
