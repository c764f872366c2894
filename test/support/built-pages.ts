import { createHash, randomUUID } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

/** Builds a Vite app from the packages' source, once for all test files of a run, and gives its folder. */
export async function builtPages(root, pages) {
  const name = createHash('sha1')
    .update([root, ...pages].join())
    .digest('hex');
  const folder = join(inject('scratchFolder'), name);
  if (existsSync(folder)) return folder;

  const { build } = await import('vite');
  const { sourceAliases, workerSourceDefine } = await import('../../scripts/build-settings.js');
  const outDir = `${folder}-${randomUUID()}`;
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    define: workerSourceDefine(),
    build: {
      outDir,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: pages.map((page) => join(root, page)) },
    },
  });
  try {
    renameSync(outDir, folder);
  } catch (error) {
    // Another test file may have been building the same pages.
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
