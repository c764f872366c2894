import { readdirSync } from 'node:fs';
import { decodeHeightmap, decodeQuantizedMesh, elevationPngPixels, heightImageOf } from '@globe-tiles/core/internal';
import {
  earthTerrain,
  overlayTerrain,
  pmtilesTerrain,
  quantizedMesh,
  quantizedMeshTiles,
  terrainRgb,
  terrarium,
} from '@globe-tiles/three';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { heightIn } from '../support/baked-terrain';
import { boundsOfTile, placeInTile, serveArchive } from '../support/elevation-files';
import { expectHeights, firstError, globeOf, meshesOf, serverForTest } from '../support/elevation-globe';
import { coveredArea, skirtedLength } from '../support/meshes';
import { describeWithRealData, readRealFile, readRealJson, realDataFolder } from '../support/real-data';

const FORMULAS = {
  'terrain-rgb': ([red, green, blue]) => -10000 + (65536 * red + 256 * green + blue) / 10,
  terrarium: ([red, green, blue]) => 256 * red + green + blue / 256 - 32768,
};

function heightsByPngjs(path) {
  const { width, data } = PNG.sync.read(readRealFile(`dem/${path}`));
  const formula = FORMULAS[path.split('/')[0]];
  return { width, heights: Array.from({ length: width * width }, (_, i) => formula(data.subarray(4 * i, 4 * i + 3))) };
}

describeWithRealData('elevation images from other producers', () => {
  test.for([
    ['terrain-rgb/fuji.png', 13.7, 3751.0],
    ['terrain-rgb/mapbox_st_helens.png', 1002.0, 1164.2],
    ['terrain-rgb/mapbox.png', 704.6, 3497.3],
    ['terrarium/11_385_803.png', 715.17, 2488.95],
    ['terrarium/terrarium.png', 852.12, 2475.07],
  ])('%s decodes exactly', ([path, lowest, highest]) => {
    const { heights } = heightImageOf(elevationPngPixels(readRealFile(`dem/${path}`), 1e7), path.split('/')[0]);
    const expected = heightsByPngjs(path).heights;
    expect(heights.findIndex((height, i) => Math.abs(height - expected[i]) > 2e-4)).toBe(-1);
    const sorted = heights.toSorted();
    expectHeights([sorted[0], sorted.at(-1)], [lowest, highest], 0.006);
  });

  test.for([
    ['terrain-rgb/fuji.png', terrainRgb, { z: 10, x: 906, y: 404 }, 3751.0],
    ['terrarium/11_385_803.png', terrarium, { z: 11, x: 385, y: 803 }, 2488.95],
  ])('a globe gives the pixels of %s at their centres', async ([path, source, tile, highest]) => {
    const server = await serverForTest();
    server.route(new RegExp(`^/dem/${tile.z}/${tile.x}/${tile.y}.png`), () => readRealFile(`dem/${path}`));
    const { width, heights } = heightsByPngjs(path);
    const summit = heights.indexOf(heights.reduce((a, b) => Math.max(a, b)));
    const pixels = [summit, 0, width * width - 1, ...Array.from({ length: 60 }, (_, i) => (i * 104729) % width ** 2)];
    const centreOf = (i) => placeInTile(tile, ((i % width) + 0.5) / width, (Math.floor(i / width) + 0.5) / width);
    const { sample, errors } = globeOf(source(`${server.url}/dem/{z}/{x}/{y}.png`, { minZoom: tile.z }));
    const sampled = await sample(...pixels.map(centreOf));
    expect(sampled[0]).toBeCloseTo(highest, 1);
    expectHeights(
      sampled,
      pixels.map((i) => heights[i]),
      0.15,
    );
    expect(errors).toEqual([]);
  });

  test('an archive of lossy maps is not taken for heights', async () => {
    const file = readRealFile('imagery/usgs-mt-whitney-8-15-webp-512.pmtiles');
    const source = pmtilesTerrain(serveArchive(await serverForTest(), 'map', file), { encoding: 'terrarium' });
    expect((await firstError(source, { lon: -118.29, lat: 36.58 })).message).toMatch(/lossy/);
  });
});

describeWithRealData('heightmaps from other producers', () => {
  test('decode as expected.json says, and a globe gives their samples', async () => {
    const entries = Object.entries(readRealJson('terrain/expected.json').heightmaps);
    expect(entries).toHaveLength(5);
    const server = await serverForTest();
    for (const [path, expected] of entries) {
      const file = readRealFile(`terrain/${path}`);
      const { heights, childMask, waterMask } = decodeHeightmap(file);
      expect([childMask, waterMask.length]).toEqual([expected.childMask, expected.waterMaskLength]);
      expect(heights.reduce((sum, height) => sum + Math.round((height + 1000) * 5), 0)).toBe(expected.sumRaw);

      const layer = { ...readRealJson('terrain/heightmap/layer.json'), maxzoom: 0 };
      server.route(/^\/old\/layer.json/, () => JSON.stringify(layer));
      server.route(/^\/old\/0\/1\/0.terrain/, () => file);
      const extremes = [Math.min(...heights), Math.max(...heights)].map((height) => heights.indexOf(height));
      const places = extremes.map((i) => ({ lon: (180 * (i % 65)) / 64, lat: 90 - (180 * Math.floor(i / 65)) / 64 }));
      const sampled = await globeOf(quantizedMesh(`${server.url}/old`)).sample(...places);
      expectHeights(sampled, [expected.minHeight, expected.maxHeight], 0.05);
    }
  });
});

describeWithRealData('Crater Lake, which has no layer.json', () => {
  const FOLDER = 'terrain/pyramids/crater-lake';
  const bounds = { west: -122.3877, south: 42.7147, east: -121.8604, north: 43.1331 };
  const craterLake = (server) =>
    quantizedMeshTiles(`${server.url}/data/${FOLDER}/{z}/{x}/{y}.terrain`, {
      projection: 'mercator',
      minZoom: 7,
      maxZoom: 13,
      bounds,
    });

  /** A place in a tile of level 13, with its height by brute force. */
  function truthIn(x, row, across, up) {
    const { west, south, east, north } = boundsOfTile({ z: 13, x, y: 8191 - row });
    const mesh = decodeQuantizedMesh(readRealFile(`${FOLDER}/13/${x}/${row}.terrain`));
    return {
      lon: west + across * (east - west),
      lat: south + up * (north - south),
      height: heightIn(mesh, { across, up }),
    };
  }
  const inland = () => [0, 1, 2, 3, 4, 5].map((i) => truthIn(1314 + i, 5177 + i, 0.1 + 0.15 * i, 0.8 - 0.13 * i));

  test('gives the heights of its deepest tiles, and the ellipsoid elsewhere', async () => {
    const server = await serverForTest();
    const { sample, errors } = globeOf(craterLake(server));
    const places = [...inland(), { lon: 10, lat: 10, height: 0 }];
    expectHeights(
      await sample(...places),
      places.map(({ height }) => height),
      0.01,
    );
    expect(errors).toEqual([]);
    expect(server.requests.filter(({ status }) => status !== 200)).toEqual([]);
  });

  test('has no hole in any tile down to level 11, though most cover only a part', async () => {
    const { load } = await meshesOf(craterLake(await serverForTest()));
    const paths = readdirSync(`${realDataFolder}/${FOLDER}`, { recursive: true });
    const tiles = paths.filter((path) => path.endsWith('.terrain')).map((path) => path.match(/\d+/g).map(Number));
    const coarse = tiles.filter(([level]) => level <= 11);
    expect(coarse).toHaveLength(35);
    for (const tile of coarse) {
      const mesh = await load(...tile);
      expect(coveredArea(mesh), `${tile}`).toBeCloseTo(1, 4);
      expect(skirtedLength(mesh), `${tile}`).toBeCloseTo(4, 4);
    }
  });

  test('lies over the built-in Earth, which is unchanged beside it', async () => {
    const outside = [-122.3878, -122.5, -123.4, -110].map((lon) => ({ lon, lat: 42.9 }));
    const { sample, errors } = globeOf(overlayTerrain(earthTerrain(), craterLake(await serverForTest())));
    // The survey has a sample every 10 m, and so has the grid that it is resampled on.
    expectHeights(
      await sample(...inland()),
      inland().map(({ height }) => height),
      3,
    );
    expectHeights(await sample(...outside), await globeOf(earthTerrain()).sample(...outside), 1);
    expect(errors).toEqual([]);
  });
});

describeWithRealData('Marburg over the built-in Earth', () => {
  test('has the heights that CesiumJS gives, and leaves the rest of the world as it was', async () => {
    const { folder, heights } = readRealJson('terrain/expected.json').survey;
    const marburg = quantizedMesh(`${(await serverForTest()).url}/data/terrain/${folder}`);
    const { sample, errors } = globeOf(overlayTerrain(earthTerrain(), marburg));
    expectHeights(
      await sample(...heights),
      heights.map(({ height }) => height),
      0.01,
    );
    const elsewhere = [
      { lon: 9, lat: 50.8 },
      { lon: 8, lat: 46.5 },
      { lon: 88, lat: 33 },
    ];
    // A cut from the base moves it by up to half a step of u and of v: 38 m, which is 2 m of height in its Alps.
    expectHeights(await sample(...elsewhere), await globeOf(earthTerrain()).sample(...elsewhere), 2);
    expect(errors).toEqual([]);
  });
});
