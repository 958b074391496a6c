/** What to keep of one kind of element. An absent list allows all, an empty one none. */
export interface Rule {
	/** Comma-separated. */
	valid_styles?: string;
	/** Space-separated. */
	valid_classes?: string;
	/** Comma-separated. */
	valid_attributes?: string;
	no_empty?: boolean;
	convert_to?: string;
	process?: (node: HTMLElement) => void;
	/** The rules for this element's children. */
	valid_elements?: Rules;
}

/** Rules by comma-separated tag names. An element with no rule is unwrapped. */
export type Rules = Readonly<Record<string, Rule>>;
