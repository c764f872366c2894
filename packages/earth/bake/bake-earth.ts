// Writes packages/earth/data. Run it with `npm run bake:earth`.
import { writeFileSync } from 'node:fs';
import { GEOGRAPHIC, type TileAddress } from '@globe-tiles/core/internal';
import sharp from 'sharp';
import { earthColours, type WorldImage } from './earth-colours';
import { earthRecipe, MAX_TERRAIN_LEVEL } from './earth-terrain';
import { earthRelief } from './relief';
import { terrainFile } from './terrain-tile';
import { rangeOver, tilesIn } from './tile-range';
import { readOutlines, WORLD } from './water';

const TILE_PIXELS = 256;
/** The first level with more pixels than the source. */
const MAX_IMAGERY_LEVEL = 3;

const tilesOf = (level: number): TileAddress[] => tilesIn(level, rangeOver(GEOGRAPHIC, level, WORLD));

async function imageryLevel({ pixels, width, height }: WorldImage, level: number): Promise<Uint8Array[]> {
  const raw = { width: 2 * (TILE_PIXELS << level), height: TILE_PIXELS << level, channels: 3 } as const;
  const resized = await sharp(pixels, { raw: { width, height, channels: 3 } })
    .resize(raw.width, raw.height)
    .toBuffer();
  return Promise.all(
    tilesOf(level).map(({ x, y }) =>
      sharp(resized, { raw })
        .extract({
          left: x * TILE_PIXELS,
          top: raw.height - (y + 1) * TILE_PIXELS,
          width: TILE_PIXELS,
          height: TILE_PIXELS,
        })
        .webp({ quality: 82, effort: 6, smartSubsample: true })
        .toBuffer(),
    ),
  );
}

function writeModule(name: string, levels: Uint8Array[][]): void {
  const lists = levels.map((tiles) => tiles.map((tile) => Buffer.from(tile).toString('base64')));
  const source = `// Made by \`npm run bake:earth\`. Sources and credits are in this package's README.
export const levels: string[][] = ${JSON.stringify(lists, null, 1)};
`;
  writeFileSync(new URL(`../data/${name}.ts`, import.meta.url), source);
  console.log(`${name}: ${source.length} bytes; by level ${lists.map((list) => list.join('').length).join(', ')}`);
}

const outlines = readOutlines();

const relief = earthRelief(outlines);
const terrain: Uint8Array[][] = [];
for (let level = 0; level <= MAX_TERRAIN_LEVEL; level++) {
  terrain.push(tilesOf(level).map((tile) => terrainFile(tile, earthRecipe(relief, level), outlines)));
}
writeModule('terrain', terrain);

const colours = await earthColours(outlines);
const imagery: Uint8Array[][] = [];
for (let level = 0; level <= MAX_IMAGERY_LEVEL; level++) imagery.push(await imageryLevel(colours, level));
writeModule('imagery', imagery);
