import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inlineFiles } from '../../scripts/build-settings.js';

test('the main entry point holds no sky or water, and imports three/webgpu only on demand', async () => {
  const entry = 'packages/three/src/index.ts';
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: [entry],
    external: ['three', '@globe-tiles/*'],
    plugins: [inlineFiles],
    format: 'esm',
    bundle: true,
    metafile: true,
    write: false,
  });
  const loadedAtOnce = new Set([entry]);
  for (const file of loadedAtOnce) {
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind !== 'dynamic-import') loadedAtOnce.add(path);
  }
  expect(loadedAtOnce).toContain('three');
  expect([...loadedAtOnce].filter((path) => /^three\/(webgpu|tsl)/.test(path))).toEqual([]);
  expect(Object.keys(metafile.inputs).filter((path) => /three\/src\/(sky|water)\//.test(path))).toEqual([]);
});
