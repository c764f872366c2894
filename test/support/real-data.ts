// Files from other producers. Their licences keep them out of the repository, so tests of them are optional.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

export const realDataFolder = process.env.DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url));

export const readRealFile = (path) => readFileSync(join(realDataFolder, path));
export const readRealJson = (path) => JSON.parse(readRealFile(path).toString());

export function describeWithRealData(name, body) {
  if (existsSync(realDataFolder)) return describe(name, body);
  console.warn(`Skipping "${name}": no sample data. Set DATA to its folder to run it.`);
  return describe(name, (test) => test.skip('needs the sample data'));
}
