import { regions } from '../../core/regions';
import { __ } from '../../host';
import { watchBlockEditor } from '../../host/wordpress/block-editor';

declare module '../../host/wordpress/globals' {
	interface WordPressGlobal {
		autop?: Record<'autop' | 'removep', (text: string) => string>;
	}
}

/** The number of blank lines between blocks is not worth a warning. */
const withoutLayout = (text: string): string =>
	text
		.split('\n')
		.map((line) => line.trimEnd().replace(/^\s+(?=<(?:li|dt|dd)\b)/, ''))
		.filter(Boolean)
		.join('\n');

/** The block editor reads a classic post through `autop`, and writes it through `removep`. */
function wouldBeHarmed(source: string): boolean {
	const { autop } = window.wp ?? {};
	const text = source.replace(/\r\n/g, '\n');
	const after = autop?.removep(autop.autop(text)) ?? text;
	const code = (one: string) =>
		regions(one)
			.map(({ start, end }) => one.slice(start, end))
			.join();
	// Markdown's code is HTML to `autop`, which the Classic block is then given.
	const hasPlainCode = regions(text).some(({ kind }) =>
		['fence', 'indented', 'shortcode', 'raw'].includes(kind),
	);
	return hasPlainCode || code(text) !== code(after) || withoutLayout(text) !== withoutLayout(after);
}

/** That happens before TinyMCE sees the post, so all we can do is offer the classic editor. */
export function warnInBlockEditor(): void {
	let hasLooked = false;
	watchBlockEditor((editor) => {
		const { verbatimClassicUrl: url, richEditingEnabled } = editor.settings;
		const source = !hasLooked && typeof url === 'string' ? editor.opening() : undefined;
		hasLooked ||= source !== undefined;
		if (source && richEditingEnabled && wouldBeHarmed(source)) {
			editor.showNotice(
				'verbatim-source',
				__(
					'Editing this post in the block editor would change its code or spacing. The classic editor keeps them as they are.',
				),
				{ label: __('Open in the classic editor'), url: String(url) },
			);
		}
	});
}
