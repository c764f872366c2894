// Settings shared by tsup, Vite and Vitest.
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { minifySync } from 'vite';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Resolves the packages to their source, so that tests and examples need no build. */
export const sourceAliases = [
  { find: /^@globe-tiles\/(\w+)\/(internal|tsl)$/, replacement: inRepository('packages/$1/src/$2.ts') },
  { find: /^@globe-tiles\/(\w+)$/, replacement: inRepository('packages/$1/src/index.ts') },
];

function bundleScript(path, options) {
  const { outputFiles } = buildSync({
    entryPoints: [inRepository(`packages/streaming/src/${path}`)],
    tsconfig: inRepository('tsconfig.json'),
    bundle: true,
    format: 'iife',
    target: 'es2022',
    write: false,
    ...options,
  });
  // Bundling makes every constant a `var`, which no minifier or engine then folds into the loops that use it.
  const script = outputFiles[0].text.replace(/^ {2}var (?=[A-Z][A-Z_\d]* = [\d.e-]+;$)/gm, 'const ');
  return JSON.stringify(minifySync('script.js', script).code);
}

/** Worker code ships as strings: the one form that every bundler and a second origin can start unaided. */
export function workerSourceDefine() {
  const define = { WORKER_SOURCE: bundleScript('workers/worker-main.ts') };
  for (const path of readdirSync(inRepository('packages/streaming/src'), { recursive: true })) {
    if (!path.endsWith('.job.ts')) continue;
    const name = basename(path, '.job.ts').replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    define[`JOB_SCRIPTS.${name}`] = bundleScript(path, { globalName: `jobModules.${name}` });
  }
  return define;
}

const GLSL = /(?<=\/\* glsl \*\/ `)[^`]+/g;
/** Spaces beside punctuation, except between two signs. Lines stay, for source maps and for a driver's errors. */
const IDLE_SPACE = /^ +|(?<=[=,;*/?:<>|]) +| +(?=[=*/?:<>|{(])|(?<![+-]) +(?=[+-])|(?<=[+-]) +(?![+-])/gm;

/** Minifiers leave a shader's text alone. */
export const squeezeGlsl = {
  name: 'squeeze-glsl',
  setup(build) {
    build.onLoad({ filter: /glsl-chunks\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(GLSL, (shader) => shader.replace(IDLE_SPACE, '')),
      loader: 'ts',
    }));
  },
};

const INLINE = /\?url&inline$/;

/** Does as Vite does with this query, so that the Draco and KTX2 decoders ship inside the package's own modules. */
export const inlineFiles = {
  name: 'inline-files',
  setup(build) {
    build.onResolve({ filter: INLINE }, ({ path }) => ({ path: path.replace(INLINE, ''), namespace: 'inline' }));
    build.onLoad({ filter: /./, namespace: 'inline' }, async ({ path }) => ({
      contents: await readFile(fileURLToPath(import.meta.resolve(path))),
      loader: 'dataurl',
    }));
  },
};
