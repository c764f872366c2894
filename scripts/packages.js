// The published packages, as their manifests describe them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('..', import.meta.url));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export const packages = readdirSync(join(repository, 'packages'))
  .filter((name) => existsSync(join(repository, 'packages', name, 'src/index.ts')))
  .map((name) => {
    const folder = join(repository, 'packages', name);
    return { name, folder, manifest: readManifest(folder) };
  });

/** Each name that can be imported. `@globe-tiles/three/tsl` is the module `tsl` of the package `three`. */
export const entryPoints = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => {
      const module = basename(target.default, '.js');
      return {
        specifier: manifest.name + subpath.slice(1),
        packageName: name,
        module,
        source: join(folder, 'src', `${module}.ts`),
        isInternal: module === 'internal',
      };
    }),
);
