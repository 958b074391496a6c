import { VOID } from '../html/elements';

/** What to keep of one kind of element. An absent list allows all, an empty one none. */
export interface Rule {
	/** Comma-separated property names. */
	valid_styles?: string;
	/** Space-separated. */
	valid_classes?: string;
	/** Comma-separated. It does not govern `style`, `class` and `id`. */
	valid_attributes?: string;
	/** Drops the element when it holds neither text nor media. */
	no_empty?: boolean;
	convert_to?: string;
	/** Runs after the element and its content have been cleaned. */
	process?: (node: HTMLElement) => void;
	/** Replaces the rules for everything inside this element. */
	valid_elements?: Rules;
}

/** Rules by comma-separated tag names. An element with no rule is unwrapped. */
export type Rules = Readonly<Record<string, Rule>>;

export class RuleError extends TypeError {
	constructor(path: string, problem: string) {
		super(`Sanitizer rule "${path}": ${problem}.`);
		this.name = 'RuleError';
	}
}

/** A checked rule for one tag. */
export interface Step {
	/** The name the element has after this step. */
	tag: string;
	styles?: Set<string>;
	classes?: Set<string>;
	attributes?: Set<string>;
	noEmpty?: boolean;
	process?: Rule['process'];
	children: RuleSet;
}

/** For each tag its own rule, then those of the tags that it is converted to. */
export type RuleSet = Map<string, Step[]>;

const TYPES: Record<string, string | undefined> = {
	valid_styles: 'string',
	valid_classes: 'string',
	valid_attributes: 'string',
	no_empty: 'boolean',
	convert_to: 'string',
	process: 'function',
	valid_elements: 'object',
};

const TAG = /^[a-z][\w:-]*$/i;

const words = (list?: string) =>
	typeof list === 'string' ? new Set(list.match(/[^\s,]+/g)) : undefined;

// PHP writes an empty map as [].
const isMap = (value: unknown) =>
	typeof value === 'object' && value !== null && !(Array.isArray(value) && value.length);

function check(rule: Rule, tags: string[], path: string): void {
	if (!tags.length || !tags.every((tag) => TAG.test(tag))) {
		throw new RuleError(path, 'the key must list tag names');
	}
	if (!isMap(rule)) {
		throw new RuleError(path, 'it must be an object');
	}
	for (const [key, value] of Object.entries(rule)) {
		// html-formatting never reads this for an element without children, so configs put anything there.
		const isUnread = key === 'valid_elements' && tags.every((tag) => VOID.has(tag));
		if (!TYPES[key]) {
			throw new RuleError(path, `${key} is not an option`);
		}
		if (value !== undefined && value !== null && typeof value !== TYPES[key] && !isUnread) {
			throw new RuleError(path, `${key} must be of type ${TYPES[key]}`);
		}
	}
	if (rule.convert_to && !TAG.test(rule.convert_to)) {
		throw new RuleError(path, 'convert_to must be a tag name');
	}
}

/** Checks rules and indexes them by tag. Throws a `RuleError` that names the first bad one. */
export function compile(rules: Rules, parent = '', seen = new Map<Rules, RuleSet>()): RuleSet {
	if (!isMap(rules)) {
		throw new RuleError(parent || '*', 'rules must be an object keyed by tag names');
	}
	const prefix = parent && `${parent} > `;
	const set: RuleSet = new Map();
	const steps = new Map<string, Step>();
	seen.set(rules, set);

	for (const [key, rule] of Object.entries(rules)) {
		const tags = [...(words(key.toLowerCase()) ?? [])];
		check(rule, tags, prefix + key);
		const inner = (typeof rule.valid_elements === 'object' && rule.valid_elements) || rules;
		const step = {
			styles: words(rule.valid_styles?.toLowerCase()),
			classes: words(rule.valid_classes),
			attributes: words(rule.valid_attributes?.toLowerCase()),
			noEmpty: rule.no_empty,
			process: rule.process,
			children: seen.get(inner) ?? compile(inner, prefix + key, seen),
		};
		for (const tag of tags.filter((name) => !steps.has(name))) {
			steps.set(tag, { ...step, tag: rule.convert_to?.toLowerCase() || tag });
		}
	}

	// What a conversion makes has to pass the rules too, or a second run would change it again.
	for (const [tag, first] of steps) {
		const chain = [first];
		for (let name = tag, step = first; step.tag !== name;) {
			name = step.tag;
			step = steps.get(name) ?? { ...step, process: undefined };
			steps.set(name, step);
			if (chain.includes(step)) {
				throw new RuleError(prefix + tag, 'convert_to goes in a circle');
			}
			chain.push(step);
		}
		set.set(tag, chain);
	}
	return set;
}

/** Whether any rule, at any depth, has a `process` callback. */
export function hasProcess(rules: RuleSet): boolean {
	const sets = new Set([rules]);
	for (const set of sets) {
		for (const { process, children } of [...set.values()].flat()) {
			if (process) {
				return true;
			}
			sets.add(children);
		}
	}
	return false;
}
