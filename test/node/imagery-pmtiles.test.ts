import { pmtilesImagery } from '@globe-tiles/three';
import sharp from 'sharp';
import { expect } from 'vitest';
import { NEVER, open, test, tileHolding } from '../support/imagery-in-node';
import { pmtilesArchive } from '../support/imagery-server';
import { describeWithRealData, readRealFile } from '../support/real-data';

test('an archive of vector tiles is refused', async ({ server }) => {
  server.files['/a.pmtiles'] = pmtilesArchive([[0, 0, 0, Buffer.from('tile')]], [0, 0, 1, 1], { tileType: 1 });
  await expect(open(pmtilesImagery(`${server.url}/a.pmtiles`))).rejects.toThrow(/vector tiles.*PNG, JPEG or WebP/);
});

test('the tile size is found when the middle of the bounds has no tile', async ({ server }) => {
  const tile = await sharp({ create: { width: 512, height: 512, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  server.files['/a.pmtiles'] = pmtilesArchive([[3, 0, 3, tile]], [-179, 1, 0, 40], { metadata: { attribution: 'Us' } });
  const tiles = await open(pmtilesImagery(`pmtiles://${server.url}/a.pmtiles`));
  expect(tiles).toMatchObject({ tileSize: 512, minZoom: 3, maxZoom: 3, credits: ['Us'] });
});

describeWithRealData('real PMTiles imagery', () => {
  const WHITNEY = { lon: -118.292, lat: 36.5786 };
  for (const [file, minZoom, maxZoom, tileSize, format] of [
    ['natural-earth-png', 0, 1, 512, 'png'],
    ['natural-earth-webp', 0, 1, 512, 'webp'],
    ['stamen-toner-z3', 0, 3, 256, 'png'],
    ['usgs-mt-whitney-8-15-webp-512', 8, 15, 512, 'webp'],
  ]) {
    test(file, async ({ server }) => {
      server.files['/a.pmtiles'] = readRealFile(`imagery/${file}.pmtiles`);
      const tiles = await open(pmtilesImagery(`${server.url}/a.pmtiles`));
      expect(tiles).toMatchObject({ minZoom, maxZoom, tileSize });
      for (let z = minZoom; z <= maxZoom; z++) {
        const bytes = await tiles.getTile(tileHolding(WHITNEY, z), NEVER);
        expect(await sharp(bytes).metadata()).toMatchObject({ width: tileSize, format });
      }
      expect(server.requests.every(({ headers }) => headers.range)).toBe(true);
      if (minZoom === 0) return expect(tiles.bounds).toBeUndefined();
      expect(tiles.bounds.west).toBeCloseTo(-118.32, 2);
      expect(await tiles.getTile(tileHolding({ lon: 0, lat: 0 }, 12), NEVER)).toBeUndefined();
    });
  }
});
