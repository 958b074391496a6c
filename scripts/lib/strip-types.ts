import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rollup';
import ts from 'typescript';

const compilerOptions: ts.CompilerOptions = {
	target: ts.ScriptTarget.ES2022,
	module: ts.ModuleKind.ESNext,
	useDefineForClassFields: false,
	verbatimModuleSyntax: true,
};

/** A Rollup plugin that compiles each file on its own. Types have their own check, which is slow. */
export const stripTypes = (): Plugin => ({
	name: 'strip-types',
	resolveId(source, importer) {
		if (!importer?.endsWith('.ts') || !source.startsWith('.')) {
			return null;
		}
		const path = resolve(dirname(importer), source);
		return [`${path}.ts`, resolve(path, 'index.ts')].find(existsSync);
	},
	transform(code, fileName) {
		if (!fileName.endsWith('.ts')) {
			return null;
		}
		const options = { fileName, compilerOptions, reportDiagnostics: true };
		const { outputText, diagnostics: [fault] = [] } = ts.transpileModule(code, options);
		if (fault) {
			this.error(ts.flattenDiagnosticMessageText(fault.messageText, '\n'), fault.start);
		}
		return outputText;
	},
});
