const REGISTRATION = /(Typograf\.add(?:Inner)?Rules\(\[)([^\]]*)/g;

/** The name of the rule that a variable of typograf's module holds, if it is spelled out. */
function ruleName(code, variable) {
	const valueOf = (name, pattern) =>
		new RegExp(`^var ${name.replace('$', '\\$')} = ${pattern}`, 'm').exec(code)?.[1];
	const name = valueOf(variable, '\\{\\s*name: ([^,]+),');
	return name && (/^'(.*)'$/.exec(name)?.[1] ?? valueOf(name, "'(.*)'"));
}

/**
 * A Rollup plugin that leaves out the rules of typograf for which `canRun` is false. The library
 * registers every rule as it loads, which hides from tree shaking that we never call some.
 */
export const trimTypograf = (canRun) => ({
	name: 'trim-typograf',
	transform(code, id) {
		if (!id.endsWith('typograf.es.mjs')) {
			return null;
		}
		const isKept = (variable) => {
			const name = ruleName(code, variable);
			return !name || canRun(name);
		};
		return code
			.replace(
				REGISTRATION,
				(_, call, list) =>
					call +
					list
						.match(/[\w$]+/g)
						.filter(isKept)
						.join(),
			)
			.replace(/^var [\w$]+ = (?=new |\/\*\* @class)/gm, '$&/*#__PURE__*/ ');
	},
});
