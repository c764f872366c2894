// An entry point's surface as a page. It has no comments and a fixed order, so it changes only when the API does.
import ts from 'typescript';
import { isPrivate, statementOf } from './surface.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = (first, second) => first.name.localeCompare(second.name, 'en');

function print(declaration) {
  let node = statementOf(declaration);
  if (ts.isClassDeclaration(node)) {
    const { modifiers, name, typeParameters, heritageClauses, members } = node;
    const shown = members.filter((member) => !isPrivate(member));
    node = ts.factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, shown);
  }
  return printer
    .printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile())
    .replace(/^export /, '')
    .replaceAll(/import\(["']\.[^"']*["']\)\./g, '');
}

function printExport({ name, symbol, isValue }) {
  const declarations = symbol.declarations.map(print);
  const isHiddenValue = !isValue && (symbol.flags & ts.SymbolFlags.Value) !== 0;
  if (name === symbol.name && !isHiddenValue) return declarations.map((text) => `export ${text}`).join('\n');
  const renamed = name === symbol.name ? name : `${symbol.name} as ${name}`;
  return [...declarations, `export ${isValue ? '' : 'type '}{ ${renamed} };`].join('\n');
}

function printImports(imports) {
  const nameOf = ({ name, localName }) => (name === localName ? name : `${name} as ${localName}`);
  return [...new Set(imports.map(({ from }) => from))].sort().map((module) => {
    const names = new Set(imports.filter(({ from }) => from === module).map(nameOf));
    return `import { ${[...names].sort().join(', ')} } from '${module}';`;
  });
}

export function reportOf({ specifier, exports, unexported, imports }) {
  const section = (title, parts, gap = '\n\n') =>
    parts.length > 0 ? [`## ${title}`, `\`\`\`ts\n${parts.join(gap)}\n\`\`\``] : [];
  const sorted = exports.toSorted(byName);
  return [
    `# ${specifier}`,
    'Written by `npm run api`. CI fails if this differs from the built declarations.',
    ...section('Values', sorted.filter(({ isValue }) => isValue).map(printExport)),
    ...section('Types', sorted.filter(({ isValue }) => !isValue).map(printExport)),
    ...section(
      'Reached, but exported by no entry point',
      unexported.toSorted(byName).flatMap(({ symbol }) => symbol.declarations.map(print)),
    ),
    ...section('Reached, and declared elsewhere', printImports(imports), '\n'),
  ].join('\n\n');
}
