import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { entryPoints, packages } from '../packages.js';
import { compilerOptions, messageOf } from '../typescript.js';
import { renameImports, withExtension } from './specifiers.js';

/** Our globals are constants that the build fills in, so an application must not see them. */
const dropGlobals = () => (file) =>
  ts.factory.updateSourceFile(
    file,
    file.statements.filter((statement) => !(statement.flags & ts.NodeFlags.GlobalAugmentation)),
  );

/** Writes a `.d.ts` beside each built module. One program serves all packages, and leaves checking to `typecheck`. */
export function writeDeclarations() {
  const options = compilerOptions({ declaration: true, emitDeclarationOnly: true, noCheck: true, stripInternal: true });
  const program = ts.createProgram(
    entryPoints.map(({ source }) => source),
    options,
  );
  for (const file of program.getSourceFiles()) {
    const source = resolve(file.fileName);
    const owner = packages.find(({ folder }) => source.startsWith(join(folder, 'src') + sep));
    if (!owner) continue;
    const write = (path, text) => {
      const target = join(owner.folder, 'dist', relative(join(owner.folder, 'src'), path));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(
        target,
        renameImports(target, text, (specifier) => withExtension(specifier, dirname(source))),
      );
    };
    const { diagnostics } = program.emit(file, write, undefined, true, { afterDeclarations: [dropGlobals] });
    if (diagnostics.length > 0) throw new Error(`${source}: ${messageOf(diagnostics[0])}`);
  }
}
