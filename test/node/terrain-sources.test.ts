import { readNormal } from '@globe-tiles/core/internal';
import {
  exaggerateTerrain,
  functionTerrain,
  heightmapTiles,
  offsetTerrain,
  overlayTerrain,
  pmtilesTerrain,
  quantizedMesh,
  quantizedMeshTiles,
  smoothTerrain,
  terrainRgb,
} from '@globe-tiles/three';
import { describe, expect, test } from 'vitest';
import { heightmapFile } from '../support/elevation-files';
import { expectHeights, firstError, globeOf, meshesOf, serverForTest } from '../support/elevation-globe';
import { coveredArea } from '../support/meshes';
import { layerJson, terrainTile, trueHeight } from '../support/planet';

const HERE = { lon: 10, lat: 10 };
const PLACES = [HERE, { lon: -179.9999, lat: 61.3 }, { lon: 77.7, lat: -89.99 }];
const TRUTH = PLACES.map(({ lon, lat }) => trueHeight(lon, lat));
const ownSource = (tiles) => ({ kind: 'terrain', open: () => tiles });

describe('a function', () => {
  test.for([
    ['of one place', { heightAt: trueHeight }],
    ['of one place, later', { heightAt: async (lon, lat) => trueHeight(lon, lat) }],
    ['of a batch', { heightsAt: (places) => Float64Array.from(places, ({ lon, lat }) => trueHeight(lon, lat)) }],
    ['of a batch, later', { heightsAt: async (places) => places.map(({ lon, lat }) => trueHeight(lon, lat)) }],
  ])('%s shapes the ground', async ([, options]) => {
    expectHeights(await globeOf(functionTerrain(options)).sample(...PLACES), TRUTH, 0.1);
  });

  test('is asked only about places that exist', async () => {
    const heightAt = (lon, lat) => (Math.abs(lon) <= 180 && Math.abs(lat) <= 90 ? 5 : 'off the map');
    expect(await globeOf(functionTerrain({ heightAt, maxZoom: 0 })).sample(...PLACES)).toEqual([5, 5, 5]);
  });

  test.for([
    [{ heightAt: () => '12' }, /type string/],
    [{ heightsAt: () => [1, 2] }, /gave 2/],
    [{ heightAt: () => Promise.reject(new Error('No survey here')) }, /No survey here/],
  ])('that fails is reported', async ([options, cause]) => {
    expect((await firstError(functionTerrain(options))).message).toMatch(cause);
  });
});

describe('a source of one’s own', () => {
  test('gives grids from the north-west, by rows counted from the north', async () => {
    const getTile = ({ x, y }) => (x === 1 && y === 0 ? { heights: [10, 20, 30, 40], width: 2, height: 2 } : null);
    const { sample } = globeOf(
      ownSource({ format: 'grid', projection: 'geographic', minZoom: 1, maxZoom: 1, getTile }),
    );
    const places = [
      [-89.999, 89.999],
      [-0.001, 89.999],
      [-89.999, 0.001],
      [-45, -45],
    ].map(([lon, lat]) => ({ lon, lat }));
    expectHeights(await sample(...places), [10, 20, 30, 0], 0.01);
  });

  test('gives bytes, or requests with headers', async () => {
    const server = await serverForTest();
    const layout = { format: 'quantized-mesh', projection: 'geographic', maxZoom: 15 };
    const row = ({ z, y }) => 2 ** z - 1 - y;
    const bytes = async (tile) => terrainTile(tile.z, tile.x, row(tile));
    const request = (tile) => ({
      url: `${server.url}/terrain/${tile.z}/${tile.x}/${row(tile)}.terrain`,
      headers: { 'X-Team': 'a' },
    });
    for (const getTile of [bytes, request]) {
      expectHeights(await globeOf(ownSource({ ...layout, getTile })).sample(...PLACES), TRUTH, 0.1);
    }
    expect(new Set(server.requests.map(({ headers }) => headers['x-team']))).toEqual(new Set(['a']));
  });

  test.for([
    [undefined, /getTile\(\)/],
    [{ format: 'tiff', getTile() {} }, /format must be/],
    [{ format: 'grid', projection: 'EPSG:2056', getTile() {} }, /projection must be/],
    [{ format: 'grid', getTile: () => ({ heights: [1], width: 2, height: 2 }) }, /needs 4 heights/],
    [{ format: 'grid', getTile: () => ({ heights: { length: 1e12 }, width: 1e6, height: 1e6 }) }, /2 to 1025/],
    [{ format: 'heightmap', getTile: () => 7 }, /a URL/],
  ])('that gives %j is told what is wrong', async ([tiles, cause]) => {
    const expected = { code: 'invalid-argument', message: expect.stringMatching(cause) };
    expect(await firstError(ownSource(tiles))).toMatchObject(expected);
  });
});

describe('heightmap-1.0', () => {
  const slope = (lon, lat) => 1000 + 2 * lon + 5 * lat;
  const WATER = new Uint8Array(65536).fill(255, 0, 256);

  /** Only north-east children exist, down to level 2. */
  async function serveHeightmaps() {
    const server = await serverForTest();
    server.route(/^\/old\/layer.json$/, () => JSON.stringify({ format: 'heightmap-1.0', tiles: ['{z}/{x}/{y}'] }));
    server.route(/^\/old\/(\d+)\/(\d+)\/(\d+)$/, (z, x, y) =>
      z <= 2 && x === 2 ** (z + 1) - 1 && y === 2 ** z - 1
        ? heightmapFile({ z, x, y }, (lon, lat) => slope(lon, lat) + 100 * z, z < 2 ? 8 : 0, WATER)
        : { status: 404 },
    );
    return server;
  }

  test.for([
    ['through layer.json', (url) => quantizedMesh(`${url}/old`)],
    ['by a template', (url) => heightmapTiles(`${url}/old/{z}/{x}/{y}`)],
  ])('%s keeps to its child masks, and keeps its water', async ([, sourceAt]) => {
    const { url } = await serveHeightmaps();
    const { load, provider } = await meshesOf(sourceAt(url));
    expect((await load(0, 1, 0)).waterMask).toEqual(WATER);
    const children = [
      [2, 0],
      [3, 0],
      [2, 1],
      [3, 1],
    ].map(([x, y]) => provider.has({ level: 1, x, y }));
    expect(children).toEqual([false, false, false, undefined]);
    await load(2, 7, 3);
    expect(provider.hasBelow({ level: 2, x: 7, y: 3 })).toBe(false);

    const places = [
      { lon: 170, lat: 80 },
      { lon: 100, lat: 10 },
      { lon: 10, lat: -10 },
    ];
    const expected = places.map(({ lon, lat }, i) => slope(lon, lat) + 200 - 100 * i);
    expectHeights(await globeOf(sourceAt(url)).sample(...places), expected, 0.2);
  });

  test('a quantized mesh in its place is named', async () => {
    const { url } = await serverForTest();
    const error = await firstError(heightmapTiles(`${url}/terrain/{z}/{x}/{y}.terrain`));
    expect(error.message).toMatch(/heightmap-1.0.*quantized-mesh/);
  });
});

describe('quantized-mesh', () => {
  test('with no layer.json is found by its layout', async () => {
    const server = await serverForTest();
    server.route(/^\/bare\/(\d+)\/(\d+)\/(\d+)$/, (z, x, y) =>
      terrainTile(z, x, 2 ** z - 1 - y, { projection: 'EPSG:3857' }),
    );
    const layout = { projection: 'mercator', scheme: 'xyz', minZoom: 13, maxZoom: 16 };
    const { sample } = globeOf(quantizedMeshTiles(`${server.url}/bare/{z}/{x}/{y}`, layout));
    expectHeights(await sample(...PLACES.slice(0, 2)), TRUTH.slice(0, 2), 0.1);
  });

  test('that covers half of its tile is completed from its parent', async () => {
    const server = await serverForTest();
    server.route(/^\/half\/layer.json$/, () => JSON.stringify(layerJson({ maxzoom: 1 })));
    server.route(/^\/half\/(\d+)\/(\d+)\/(\d+)/, (z, x, y) =>
      terrainTile(z, x, y, { cells: 1, heightAt: () => 100 + 900 * z, ...(z && { indices: Uint16Array.of(0, 1, 3) }) }),
    );
    const source = quantizedMesh(`${server.url}/half`);
    expect(coveredArea(await (await meshesOf(source)).load(1, 2, 1))).toBeCloseTo(1, 9);
    expectHeights(await globeOf(source).sample({ lon: 80, lat: 10 }, { lon: 10, lat: 80 }), [1000, 100], 0.02);
  });

  test('takes headers, a fetch and a credit', async () => {
    const server = await serverForTest();
    const fetched = [];
    const source = quantizedMesh(`${server.url}/terrain`, {
      headers: { Authorization: 'Bearer t' },
      attribution: 'Ours',
      fetch: (url, init) => (fetched.push(url), fetch(url, init)),
    });
    const { provider, load } = await meshesOf(source);
    await load(0, 0, 0);
    expect([provider.attributions, fetched.length]).toEqual([['Ours'], 2]);
    expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer t', 'Bearer t']);
  });
});

describe('reshaping', () => {
  const planet = functionTerrain({ heightAt: trueHeight });

  test('exaggeration and an offset apply in the order that they are nested', async () => {
    const geoid = (lon, lat) => 30 + lat / 2;
    const { globe, sample } = globeOf(offsetTerrain(exaggerateTerrain(planet, 3), geoid));
    const expected = PLACES.map(({ lon, lat }, i) => 3 * TRUTH[i] + geoid(lon, lat));
    expectHeights(await sample(...PLACES), expected, 0.3);
    expect(globe.heightAt(10, 10)).toBeCloseTo(expected[0], 0);
  });

  test.for([0, 0.5, 4])('a slope of 1 in 4, exaggerated %f times, is shaded by its new slope', async (factor) => {
    const ramp = functionTerrain({ heightAt: (lon) => (lon * 111_319.49) / 4 });
    const { vertices, maxHeight, relief } = await (
      await meshesOf(exaggerateTerrain(ramp, factor))
    ).load(15, 32768, 16384);
    // At 0° N, 0° E, up is +x and east is +y.
    const { x, y } = readNormal(vertices, 0);
    expect(-y / x).toBeCloseTo(factor / 4, 3);
    expectHeights([maxHeight, Math.max(...relief)], Array(2).fill(152.87 * factor), 0.05);
  });

  test('the smooth ellipsoid is at 0, and an offset raises it', async () => {
    expect(await globeOf(smoothTerrain()).sample(HERE)).toEqual([0]);
    expect(await globeOf(offsetTerrain(smoothTerrain(), -40)).sample(HERE)).toEqual([-40]);
  });

  test('an offset that is no number is reported', async () => {
    expect((await firstError(offsetTerrain(planet, async () => 4))).message).toMatch(/finite number.*Promise/);
  });
});

test.for([
  [() => terrainRgb(''), /needs a URL/],
  [() => terrainRgb('/dem/{z}/{x}.png'), /\{y\}/],
  [() => terrainRgb('/dem/tiles.json', { minZoom: 9, maxZoom: 3 }), /Zooms/],
  [() => terrainRgb('//{s}.test/{z}/{x}/{y}', { subdomains: [] }), /subdomains/],
  [() => pmtilesTerrain('/dem.pmtiles', { encoding: 'srtm' }), /encoding/],
  [() => quantizedMesh('/dem/{z}/{x}/{y}.terrain'), /quantizedMeshTiles/],
  [() => quantizedMeshTiles('/dem/{z}/{x}/{y}', { projection: 'EPSG:2056' }), /projection/],
  [() => quantizedMeshTiles('/dem/{z}/{x}/{y}', { scheme: 'wmts' }), /scheme/],
  [() => functionTerrain(() => 1), /heightAt/],
  [() => exaggerateTerrain(smoothTerrain(), -1), /0 to 100/],
  [() => offsetTerrain(smoothTerrain(), NaN), /finite/],
  [() => overlayTerrain(smoothTerrain(), '/dem/'), /terrain sources/],
  [() => overlayTerrain(smoothTerrain(), smoothTerrain(), { bounds: [1, 2, 3, 4] }), /bounds/],
  [() => overlayTerrain(smoothTerrain(), smoothTerrain(), { blend: -1 }), /blend/],
])('bad arguments are refused at once (%#)', ([make, cause]) => {
  expect(make).toThrow(expect.objectContaining({ code: 'invalid-argument', message: expect.stringMatching(cause) }));
});
