/** The time and memory of `the_content` on posts of 1 MB that are built to be costly, against stock WordPress. */
import { rounded } from '../lib/benchmark';
import { installPlugin, startWordPress } from '../lib/wordpress';

const BYTES = 1e6;
const LINK = '<a class="tweet-link" id="t#" href="https://x.com/intent/tweet?text=a">a</a> ';

/** Each `#` becomes a number of its own. */
function repeated(piece: string) {
	let text = '';
	for (let count = 0; text.length < BYTES; count++) {
		text += piece.replaceAll('#', String(count));
	}
	return text;
}

const POSTS: Record<string, string> = {
	'one [bctt] text': `[bctt tweet="${repeated('word ')}"]`,
	'[bctt] under a 60 KB title': repeated('[bctt]'),
	'tweet links': repeated(LINK),
	'one [code] opener': `[code ${repeated('a ')}]x[/code]`,
	'distinct [cc_N], unclosed': `${repeated('[cc_#]')}[/cc]`,
	'distinct [cc_N], as blocks': repeated('[cc_#]x[/cc_#]\n'),
	'distinct [cc_N], in a sentence': repeated('[cc_#]x[/cc_#] '),
	'raw stretches': repeated('[raw]"[/raw]\n\n'),
	formulas: repeated("$a'$ "),
	fences: repeated('```\nx\n```\n'),
	'code, and then object tags': `[js]a[/js][raw]"\n :) Wordpress\n[/raw]${repeated('<object>')}`,
};

const MEASURE = `set_time_limit(0);
	$post = get_post(1);
	$post->post_title = str_repeat('word ', 12000);
	setup_postdata($GLOBALS['post'] = $post);
	$start = hrtime(true);
	apply_filters('the_content', $input);
	return [(hrtime(true) - $start) / 1e9, memory_get_peak_usage() / 2 ** 20];`;

export default async function () {
	const site = await startWordPress();
	const rows: Record<string, Record<string, number>> = {};
	const measure = async (side: string) => {
		for (const [name, post] of Object.entries(POSTS)) {
			const [seconds, megabytes] = await site.php<[number, number]>(MEASURE, post);
			const figures = { [`${side} s`]: rounded(seconds, 2), [`${side} MB`]: Math.round(megabytes) };
			rows[name] = { ...rows[name], ...figures };
		}
	};
	try {
		await measure('stock');
		await installPlugin(site);
		await measure('ours');
		console.table(rows);
	} finally {
		site.stop();
	}
}
