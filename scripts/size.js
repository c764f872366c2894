// What terrain, XYZ imagery and controls add to an application, from the built packages. It fails over the limit.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { repository } from './packages.js';

const LIMIT = 60_000;
const APPLICATION = `
  import { GlobeControls, GlobeTiles, quantizedMesh, xyzImagery } from '@globe-tiles/three';
  globalThis.used = [GlobeControls, GlobeTiles, quantizedMesh, xyzImagery];
`;
/** What each renderer always imports in its first frame. */
const KITS = {
  WebGPURenderer: ['node-materials', 'webgpu-textures'],
  WebGLRenderer: ['glsl-materials', 'webgl-textures'],
};

const entry = join(repository, 'application.js');
const [{ output: chunks }] = await build({
  configFile: false,
  logLevel: 'error',
  resolve: { alias: { '@globe-tiles/three': join(repository, 'packages/three/dist/index.js') } },
  plugins: [
    {
      name: 'application',
      enforce: 'pre',
      resolveId: (id) => (id === entry ? id : undefined),
      load: (id) => (id === entry ? APPLICATION : undefined),
    },
  ],
  build: {
    write: false,
    // As a library, so that the bundler's own preloader is not counted.
    lib: { entry, formats: ['es'] },
    rolldownOptions: {
      external: [/^three(\/|$)/, '@globe-tiles/earth'],
      preserveEntrySignatures: false,
      output: { minify: true, comments: false },
    },
  },
});

function withImports(chunk, found = new Set()) {
  if (!chunk || found.has(chunk)) return found;
  found.add(chunk);
  for (const other of chunks) if (chunk.imports.includes(other.fileName)) withImports(other, found);
  return found;
}

const gzipped = (files) => [...files].reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
const inKb = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const start = chunks.find(({ isEntry }) => isEntry);

console.log('Terrain, XYZ imagery and controls, gzipped, with workers and without three.js or the built-in Earth:');
const downloaded = new Set();
for (const [renderer, names] of Object.entries(KITS)) {
  const files = withImports(start);
  for (const name of names) {
    const part = chunks.find((chunk) => chunk.name === name);
    if (!part) throw new Error(`The build has no chunk named ${name}.`);
    withImports(part, files);
  }
  for (const file of files) downloaded.add(file);
  const bytes = gzipped(files);
  console.log(`  ${renderer}: ${inKb(bytes)}${bytes > LIMIT ? `, over the limit of ${inKb(LIMIT)}` : ''}`);
  if (bytes > LIMIT) process.exitCode = 1;
}
const others = chunks.filter((chunk) => !downloaded.has(chunk));
console.log(`Emitted too, and downloaded only by a page that uses them: ${inKb(gzipped(others))}`);
console.log(`  ${others.flatMap(({ name, isDynamicEntry }) => (isDynamicEntry ? name : [])).join(', ')}`);
