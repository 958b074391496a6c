/** What the Visual and the Text tab share: the defaults, the checks and the dialog's content. */
import type { Obstacle } from '../../core/tweet/range';
import { charactersLeft, compose, hasValidHandle, type Tweet } from '../../core/tweet/tweet';
import {
	__,
	_n,
	sprintf,
	type Config,
	type DialogField,
	type DialogSpec,
	type Preview,
} from '../../host';

const text = (value: unknown) => (typeof value === 'string' ? value : '');

export const pageUrlOf = (config: Config): string => text(config.tweet_url);

export const newTweet = (config: Config, quote: string): Tweet => ({
	quote,
	author: '',
	via: text(config.tweet_via),
	hashtags: text(config.tweet_hashtags),
	hasUrl: config.tweet_link !== false,
	network: config.tweet_network === 'bluesky' ? 'bluesky' : 'x',
});

/** Lays the value of the command over a tweet. Hashtags may come as a list. */
export function withValues(tweet: Tweet, values: Record<string, unknown>): Tweet {
	const merged = { ...tweet };
	for (const name of ['quote', 'author', 'via', 'hashtags'] as const) {
		merged[name] = String(values[name] ?? tweet[name]);
	}
	return merged;
}

export const explain = (obstacle: Obstacle): string =>
	({
		empty: __('Select the text to tweet first.'),
		blocks: __('Select text within one paragraph to make a tweet link.'),
		code: __('Code cannot be a tweet link. Select ordinary text.'),
		link: __('A tweet link cannot overlap another link.'),
		markup: __('Select text with whole tags, entities and shortcodes to make a tweet link.'),
	})[obstacle];

export function review(tweet: Tweet, url: string): Preview {
	const left = charactersLeft(tweet, url);
	/* translators: %d: a number, below zero when the text is too long */
	const count = sprintf(_n('%d character left.', '%d characters left.', Math.abs(left)), left);
	const problem =
		(!tweet.quote.trim() && __('Enter a quote.')) ||
		(!hasValidHandle(tweet) && __('Via must be one user name, such as @WordPress.')) ||
		(left < 0 && __('The tweet is too long: shorten it.'));
	return {
		text: compose(tweet, url),
		status: problem ? `${count} ${problem}` : count,
		isValid: !problem,
	};
}

export interface Form {
	tweet: Tweet;
	/** The address that the link will share; empty where there is none. */
	url: string;
	save: (tweet: Tweet) => void;
	/** Only for a link that exists. */
	remove?: () => void;
}

export function dialogFor({ tweet, url, save, remove }: Form): DialogSpec<Tweet> {
	const urlField: DialogField = {
		type: 'checkbox',
		name: 'hasUrl',
		label: __('Add a link to the post'),
	};
	return {
		title: __('Tweet link'),
		fields: [
			{ type: 'textarea', name: 'quote', label: __('Quote'), compact: true },
			{ type: 'text', name: 'author', label: __('Author') },
			{ type: 'text', name: 'via', label: __('Via') },
			{ type: 'text', name: 'hashtags', label: __('Hashtags') },
			{
				type: 'select',
				name: 'network',
				label: __('Network'),
				options: [
					{ value: 'x', label: 'X' },
					{ value: 'bluesky', label: 'Bluesky' },
				],
			},
			...(url ? [urlField] : []),
		],
		values: tweet,
		preview: (values) => review(values, url),
		action: remove && { label: __('Remove'), run: remove },
		onSubmit: save,
	};
}
