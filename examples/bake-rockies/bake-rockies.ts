// Writes the explorer's mountains. Run it with `npm run bake:rockies`, and add `terrain` or `imagery` for just one.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { readOutlines } from '../../packages/earth/bake/water';
import { readElevation } from './elevation';
import { imageryFiles } from './imagery';
import { terrainFiles } from './terrain';

function replaceFolder(name: string, files: Map<string, Uint8Array | string>): void {
  const folder = new URL(`../explorer/public/rockies/${name}/`, import.meta.url);
  rmSync(folder, { recursive: true, force: true });
  const bytesByLevel: number[] = [];
  for (const [path, content] of files) {
    const file = new URL(path, folder);
    mkdirSync(new URL('.', file), { recursive: true });
    writeFileSync(file, content);
    const level = parseInt(path) || 0;
    bytesByLevel[level] = (bytesByLevel[level] ?? 0) + content.length;
  }
  const total = bytesByLevel.reduce((sum, bytes) => sum + bytes);
  console.log(`${name}: ${files.size} files, ${total} bytes; by level ${bytesByLevel.join(', ')}`);
}

const [only] = process.argv.slice(2);
const elevation = readElevation();
if (only !== 'imagery') replaceFolder('terrain', terrainFiles(elevation, readOutlines()));
if (only !== 'terrain') replaceFolder('imagery', await imageryFiles(elevation));
