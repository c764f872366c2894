// What the build and the checks share of the TypeScript API.
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints, repository } from './packages.js';

/** The repository's compiler options, with each package resolved to its source. */
export function compilerOptions(overrides) {
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, repository);
  const paths = Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, [source]]));
  return { ...options, jsx: ts.JsxEmit.ReactJSX, paths, ...overrides };
}

export const messageOf = (diagnostic) => ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');

/** Calls `visit` on a node and on everything inside it. */
export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}
