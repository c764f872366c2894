import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { entryPoints, packages, repository } from '../packages.js';
import { renameImports } from './specifiers.js';

const dist = join(repository, 'dist');

function relativeTo(importer, specifier) {
  const entry = entryPoints.find((candidate) => candidate.specifier === specifier);
  if (!entry) return specifier;
  const path = relative(dirname(importer), join(dist, entry.packageName, `${entry.module}.js`));
  return (path.startsWith('..') ? path : `./${path}`).replaceAll(sep, '/');
}

/** `globe-tiles`, which a git install gives, is every built package in one, with relative imports between them. */
export function assembleRootPackage() {
  for (const { name, folder } of packages) cpSync(join(folder, 'dist'), join(dist, name), { recursive: true });
  for (const name of readdirSync(dist, { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue;
    const path = join(dist, name);
    const text = readFileSync(path, 'utf8');
    if (!text.includes('@globe-tiles/')) continue;
    writeFileSync(
      path,
      renameImports(path, text, (specifier) => relativeTo(path, specifier)),
    );
  }
}
