/** What is to become of an element that may not stay as it is. */
export type Verdict =
	/** Its tags go, and its content stays. */
	| { type: 'unwrap' }
	/** It goes with its content, and `html` takes its place. */
	| { type: 'replace'; html: string }
	/** It gets another name, or these attributes. One with `null` goes. */
	| { type: 'change'; name?: string; attributes: Map<string, string | null> };

export interface StartTag {
	name: string;
	/** With their entities decoded. */
	attributes: ReadonlyMap<string, string>;
	/** It lies inside SVG or MathML. */
	isForeign: boolean;
}

/** Gives nothing for an element that may stay as it is. */
export type Judge = (tag: StartTag) => Verdict | undefined;

export const UNWRAP: Verdict = { type: 'unwrap' };
export const REMOVE: Verdict = { type: 'replace', html: '' };

/** The verdict that gives a tag these attributes, if it does not have them already. */
export function changeTo(
	{ name, attributes }: StartTag,
	wanted: ReadonlyMap<string, string>,
	newName = name,
): Verdict | undefined {
	const changes = new Map(
		[...attributes.keys(), ...wanted.keys()]
			.filter((attribute) => attributes.get(attribute) !== wanted.get(attribute))
			.map((attribute) => [attribute, wanted.get(attribute) ?? null]),
	);
	return changes.size || newName !== name
		? { type: 'change', name: newName === name ? undefined : newName, attributes: changes }
		: undefined;
}

/** The first verdict of these judges counts. The next is asked about the result. */
export const allOf =
	(...judges: Judge[]): Judge =>
	(tag) =>
		judges.reduce<Verdict | undefined>((verdict, judge) => verdict ?? judge(tag), undefined);
