const REGISTRATION = /(Typograf\.add(?:Inner)?Rules\(\[)([^\]]*)/g;
const ENTITY_TABLE = /(?<=^var visibleEntities = )\[[^]*?\n\]/m;
/** Methods that only the library's own quote rule calls. */
const QUOTE_HELPERS = /^ {4}SafeTags\.prototype\.get\w+ = [^]*?^ {4}\};/gm;
/** Parts of the library's API that neither we nor its remaining rules call. */
const UNUSED_API =
	/^ {4}\w+(?:\.prototype)?\.(?:getRule|getInnerRules|hasLocale|[gs]etSetting|isDisabledRule|addSafeTag|add) = [^]*?^ {4}\};/gm;
/** Long names of private members, which a minifier cannot know to be private. */
const PRIVATE_NAME =
	/(?<=\.)(?:entitiesBy\w+|invisibleEntities|\w*ulesByQueues|prepare[A-Z]\w+|restoreEntitiesByIndex|decHexToUtf|splitBySeparateParts|separatePartsTags|executeRules|ruleIterator|enableByMask|enabledRules|isEnabledRule|pasteLabel|hideHTMLTags|getByUtf|innerRules)\b/g;

/** The name of the rule that a variable of typograf's module holds, if it is spelled out. */
function ruleName(code, variable) {
	const valueOf = (name, pattern) =>
		new RegExp(`^var ${name.replace('$', '\\$')} = ${pattern}`, 'm').exec(code)?.[1];
	const name = valueOf(variable, '\\{\\s*name: ([^,]+),');
	return name && (/^'(.*)'$/.exec(name)?.[1] ?? valueOf(name, "'(.*)'"));
}

/** Code for the same table of `[name, code point]`, with only the gaps between code points. */
function packEntities(table) {
	const words = JSON.parse(table.replaceAll("'", '"')).map(([name, code], index, all) => {
		const gap = code - (all[index - 1]?.[1] ?? 0) - 1;
		return gap ? `${name}:${gap}` : name;
	});
	return `((code) => '${words.join(' ')}'.split(' ').map((word) => {
		const [name, gap = 0] = word.split(':');
		return [name, (code += Number(gap) + 1)];
	}))(0)`;
}

/**
 * A Rollup plugin that leaves out the rules of typograf for which `canRun` is false. The library
 * registers every rule as it loads, which hides from tree shaking that we never call some.
 * The trimmed copy is private to the bundle; the npm module uses the whole library.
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
		const privateNames = [...new Set(code.match(PRIVATE_NAME))];
		return code
			.replace(PRIVATE_NAME, (name) => `_${privateNames.indexOf(name).toString(36)}`)
			.replace(ENTITY_TABLE, packEntities)
			.replace(UNUSED_API, '')
			.replace(QUOTE_HELPERS, (method) => (canRun('common/punctuation/quote') ? method : ''))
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
