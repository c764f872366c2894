// What an application can reach from each entry point, read from built declarations.
import { resolve, sep } from 'node:path';
import ts from 'typescript';
import { compilerOptions, walk } from '../typescript.js';

/** The statement that makes a declaration, if that is at the top of its file. */
export function statementOf(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return statement.parent && ts.isSourceFile(statement.parent) ? statement : undefined;
}

/** A private constructor counts as public, because it forbids `new`. */
export function isPrivate(member) {
  if (member.name && ts.isPrivateIdentifier(member.name)) return true;
  return !ts.isConstructorDeclaration(member) && (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0;
}

const importOf = (alias) => ts.findAncestor(alias.declarations?.[0], ts.isImportDeclaration);

/**
 * `entries` have a `specifier`, the `types` file, and `isInternal`. All our declarations lie in `folder`.
 * Each public entry comes back with its `exports`, the `unexported` declarations that they lead to, and the `imports`
 * that other entries or other packages declare.
 */
export function readSurface(folder, entries) {
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    compilerOptions({
      paths: {},
      module: ts.ModuleKind.NodeNext,
      moduleResolution: ts.ModuleResolutionKind.NodeNext,
      skipLibCheck: false,
    }),
  );
  const checker = program.getTypeChecker();
  const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(folder + sep);
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  const modules = entries.map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry.types));
    const values = checker.getTypeOfSymbol(module);
    const exports = checker.getExportsOfModule(module).map((alias) => ({
      name: alias.name,
      symbol: original(alias),
      isValue: checker.getPropertyOfType(values, alias.name) !== undefined,
    }));
    return { ...entry, exports };
  });
  const exporterOf = (symbol, isInternal) =>
    modules.find((module) => module.isInternal === isInternal && module.exports.some((each) => each.symbol === symbol));

  function namesUsedBy(symbol) {
    const used = [];
    const note = (node) => {
      const alias = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (alias && original(alias).declarations?.some(statementOf)) used.push(alias);
    };
    for (const declaration of symbol.declarations ?? []) if (isOurs(declaration)) walk(declaration, note);
    return used;
  }

  function reach(module) {
    const reached = new Map(module.exports.map(({ symbol }) => [symbol, undefined]));
    const imports = [];
    // A map's iterator also visits what is added on the way.
    for (const user of reached.keys()) {
      for (const alias of namesUsedBy(user)) {
        const symbol = original(alias);
        if (reached.has(symbol)) continue;
        const isForeign = !symbol.declarations.some(isOurs);
        const from = isForeign ? importOf(alias)?.moduleSpecifier.text : exporterOf(symbol, false)?.specifier;
        if (from) imports.push({ from, name: symbol.name, localName: alias.name });
        else if (!isForeign) reached.set(symbol, user);
      }
    }
    const unexported = [...reached]
      .filter(([, user]) => user)
      .map(([symbol, user]) => ({ name: symbol.name, symbol, user, internal: exporterOf(symbol, true)?.specifier }));
    return { ...module, unexported, imports };
  }

  return {
    entries: modules.filter(({ isInternal }) => !isInternal).map(reach),
    diagnostics: program
      .getSourceFiles()
      .filter(isOurs)
      .flatMap((file) => program.getSemanticDiagnostics(file)),
  };
}
