// The names by which built modules import each other.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { walk } from '../typescript.js';

/** Node and browsers need a file's whole name, where the source leaves off the extension or names a folder. */
export function withExtension(specifier, sourceFolder) {
  if (!specifier.startsWith('.')) return specifier;
  const isFile = ['.ts', '.tsx'].some((extension) => existsSync(join(sourceFolder, specifier + extension)));
  return isFile ? `${specifier}.js` : `${specifier.replace(/\/$/, '')}/index.js`;
}

function specifierIn(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isModuleDeclaration(node)) return node.name;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  return undefined;
}

/** A module's text, with each specifier put through `rename`. Comments and other strings are left alone. */
export function renameImports(path, text, rename) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  let renamed = '';
  let copiedTo = 0;
  walk(file, (node) => {
    const specifier = specifierIn(node);
    if (!specifier || !ts.isStringLiteral(specifier)) return;
    renamed += text.slice(copiedTo, specifier.getStart(file) + 1) + rename(specifier.text);
    copiedTo = specifier.end - 1;
  });
  return renamed + text.slice(copiedTo);
}
