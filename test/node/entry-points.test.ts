import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { inlineFiles, workerSourceDefine } from '../../scripts/build-settings.js';
import { entryPoints, packages, readManifest, repository } from '../../scripts/packages.js';

const outdir = mkdtempSync(join(tmpdir(), 'globe-tiles-'));

// Bundling for a browser fails on any Node built-in.
beforeAll(async () => {
  await build({
    entryPoints: entryPoints.map(({ specifier, source }) => ({ in: source, out: specifier })),
    tsconfig: join(repository, 'tsconfig.json'),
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

test.each(entryPoints)('$specifier imports in bare Node, and does nothing', ({ specifier }) => {
  const url = pathToFileURL(join(outdir, `${specifier}.mjs`)).href;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', WATCH_IMPORT, url], {
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({ effects: [], hasExports: true });
});

test('the root package, which holds all the others, has their dependencies and their version', () => {
  const root = readManifest(repository);
  const needed = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  expect(root.dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !name.startsWith('@globe-tiles/'))));
  for (const { manifest } of packages) {
    expect(manifest.version).toBe(root.version);
    expect(Object.keys(root.peerDependencies)).toEqual(
      expect.arrayContaining(Object.keys(manifest.peerDependencies ?? {})),
    );
    if (manifest.peerDependencies?.three) expect(manifest.peerDependencies.three).toBe(root.peerDependencies.three);
  }
  // npm, which reads this manifest in a git install, knows no such range.
  expect(JSON.stringify(root)).not.toContain('workspace:');
});

test('the notices name each dependency, since the workers and the standalone build hold copies', () => {
  const notices = readFileSync(join(repository, 'THIRD-PARTY-NOTICES.md'), 'utf8');
  for (const name of Object.keys(readManifest(repository).dependencies)) expect(notices).toContain(`[${name}]`);
});
