// Settings shared by tsup, Vite and Vitest.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Resolves the packages to their source, so that tests and examples need no build. */
export const sourceAliases = [
  { find: /^@globe-tiles\/(\w+)\/internal$/, replacement: inRepository('packages/$1/src/internal.ts') },
  { find: /^@globe-tiles\/(\w+)$/, replacement: inRepository('packages/$1/src/index.ts') },
];

/** The worker ships as a string: the one form that every bundler and a second origin can start unaided. */
export function workerSourceDefine() {
  const { outputFiles } = buildSync({
    entryPoints: [inRepository('packages/streaming/src/workers/worker-main.ts')],
    tsconfig: inRepository('tsconfig.json'),
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
  });
  return { WORKER_SOURCE: JSON.stringify(outputFiles[0].text) };
}

export function packageBuild(options) {
  return { format: 'esm', target: 'es2022', platform: 'browser', dts: true, sourcemap: true, clean: true, ...options };
}
