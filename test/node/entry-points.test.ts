import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { inlineFiles, workerSourceDefine } from '../../scripts/build-settings.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const entries = readdirSync(join(root, 'packages'))
  .flatMap((name) => [`${name}/src/index`, `${name}/src/internal`])
  .filter((entry) => existsSync(join(root, 'packages', `${entry}.ts`)));
const outdir = mkdtempSync(join(tmpdir(), 'globe-tiles-'));

// Bundling for a browser fails on any Node built-in.
beforeAll(async () => {
  await build({
    entryPoints: entries.map((entry) => join(root, 'packages', `${entry}.ts`)),
    tsconfig: join(root, 'tsconfig.json'),
    define: workerSourceDefine(),
    outExtension: { '.js': '.mjs' },
    plugins: [inlineFiles],
    bundle: true,
    splitting: true,
    treeShaking: false,
    format: 'esm',
    platform: 'browser',
    outdir,
  });
}, 60_000);
afterAll(() => rmSync(outdir, { recursive: true, force: true }));

const WATCH_IMPORT = `
  const effects = [];
  for (const name of ['fetch', 'Worker', 'setTimeout', 'setInterval', 'addEventListener']) {
    globalThis[name] = function () { effects.push(name); };
  }
  const before = new Set(Reflect.ownKeys(globalThis));
  const exported = Object.keys(await import(process.argv[1]));
  await new Promise(setImmediate);
  effects.push(...Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String));
  console.log(JSON.stringify({ effects, hasExports: exported.length > 0 }));
`;

test.each(entries)('%s imports in bare Node, and does nothing', (entry) => {
  const url = pathToFileURL(join(outdir, `${entry}.mjs`)).href;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', WATCH_IMPORT, url], {
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({ effects: [], hasExports: true });
});
