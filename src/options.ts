import type { HouseStyle } from './core/house/declaration';
import type { Rules } from './core/sanitizer';
import type { RuleSwitches } from './core/typograf/rules';

/** The `verbatim` option of an editor. The manual's page for each plugin says what they do. */
export interface VerbatimOptions extends HouseStyle {
	/** With `false`, nothing that can run comes out of the editor. */
	keep_scripts?: boolean;

	markdown?: boolean;
	literal_shortcodes?: readonly string[];
	prose_shortcodes?: readonly string[];

	guard_button?: boolean;

	tt_markup?: 'code' | 'tt' | 'span';
	/** Labels by name, or only names. */
	code_languages?: Readonly<Record<string, string>> | readonly string[];
	code_shortcodes?: readonly string[];

	paste_strictness?: 'strict' | 'default' | 'loose';
	paste_rules?: Rules;
	paste_mathml?: boolean;
	paste_keep_ids?: boolean;
	paste_keep_nbsp?: boolean;

	typograf_locale?: string;
	typograf_site_locale?: string;
	typograf_entities?: boolean;
	typograf_rules?: RuleSwitches;

	tweet_network?: 'x' | 'bluesky';
	tweet_via?: string;
	tweet_hashtags?: string;
	tweet_link?: boolean;
	tweet_url?: string;

	/** Addresses of style sheets, or CSS. */
	styles_css?: string | readonly string[];
	styles_body_class?: string | readonly string[];
}

// Where TinyMCE is not installed, TypeScript passes over this.
declare module 'tinymce' {
	interface RawEditorOptions {
		verbatim?: VerbatimOptions;
	}
}
