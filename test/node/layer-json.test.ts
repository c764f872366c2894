import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished } from 'vitest';
import { layerJson, terrainTile, trueHeight } from '../support/planet';
import { serveTerrain } from '../support/scenery';
import { startTileServer } from '../support/tile-server';
import { test } from './loopback-globe';

const HERE = { lon: 11.3, lat: 47.2 };
const THERE = { lon: -70.1, lat: -33.4 };

const addressOf = (z, { lon, lat }) => [lon + 180, lat + 90].map((degrees) => Math.floor((degrees / 180) * 2 ** z));
const isOver = (place, z, x, y) => String(addressOf(z, place)) === String([x, y]);
function rangesOver(place, first, last) {
  return Array.from({ length: last + 1 - first }, (_, index) => {
    const [x, y] = addressOf(first + index, place);
    return [{ startX: x, startY: y, endX: x, endY: y }];
  });
}

/** Serves tiles whose height tells where they came from: `base` plus their level. */
function serveLevels(server, name, layer, { base = 100, exists = () => true, metadata = () => undefined } = {}) {
  const url = serveTerrain(server, name, layer, (z, x, y) => ({
    heightAt: () => base + z,
    cells: 2,
    metadata: metadata(z, x, y),
  }));
  server.route(new RegExp(`^/${name}/(\\d+)/(\\d+)/(\\d+)`), (z, x, y) =>
    exists(z, x, y) ? undefined : { status: 404 },
  );
  return url;
}

/** A layer that has only the tiles over one place, and says so in the metadata of every third level. */
function serveIndexed(server, name, place, deepest, { base = 100, ...layer } = {}) {
  return serveLevels(
    server,
    name,
    { metadataAvailability: 3, maxzoom: 20, extensions: ['metadata'], ...layer },
    {
      base,
      exists: (z, x, y) => z === 0 || (z <= deepest && isOver(place, z, x, y)),
      metadata: (z, x, y) =>
        z % 3
          ? undefined
          : { available: isOver(place, z, x, y) ? rangesOver(place, z + 1, Math.min(z + 3, deepest)) : [] },
    },
  );
}

const pathsOf = (server, status = undefined) =>
  server.requests.filter((request) => !status || request.status === status).map(({ path }) => path);
const expectNoRepeats = (paths) => expect(paths).toEqual([...new Set(paths)]);

describe('optional fields', () => {
  const FULL = {
    tilejson: '2.1.0',
    name: 'Test',
    format: 'quantized-mesh-1.0',
    version: '2.0.0',
    scheme: 'tms',
    projection: 'EPSG:4326',
    bounds: [-180, -90, 180, 90],
    minzoom: 0,
    maxzoom: 9,
    attribution: 'Survey',
    extensions: ['octvertexnormals'],
    available: layerJson({ maxzoom: 9 }).available,
  };
  const absences = [...Object.keys(FULL).map((name) => [name]), ['available', 'maxzoom'], Object.keys(FULL)];

  test.for(absences.map((names) => [names]))(
    'without %s, the deepest level is reached',
    async ([names], { server, open }) => {
      const layer = { ...FULL, ...Object.fromEntries(names.map((name) => [name, undefined])) };
      const { sample, errors } = open(serveLevels(server, 'layer', layer, { exists: (z) => z <= 9 }));
      expect(await sample(HERE, THERE)).toEqual([109, 109]);
      expect(errors).toEqual([]);
    },
  );
});

describe('availability', () => {
  test('only what is listed is asked for, and the levels between are skipped', async ({ server, open }) => {
    const available = [...layerJson({ maxzoom: 2 }).available, ...rangesOver(HERE, 3, 14)];
    const { sample } = open(serveLevels(server, 'layer', { available }));
    expect(await sample(HERE, THERE, HERE)).toEqual([114, 102, 114]);
    expect(pathsOf(server).length).toBeLessThanOrEqual(3);
  });

  test('metadata leads past its first period, and overrules `available`', async ({ server, open }) => {
    const { sample, errors } = open(serveIndexed(server, 'layer', HERE, 11, { available: rangesOver(HERE, 0, 1) }));
    expect(await sample(HERE, THERE)).toEqual([111, 100]);
    expect([errors, pathsOf(server, 404)]).toEqual([[], []]);
    expectNoRepeats(pathsOf(server));
  });

  test('metadata overrules a wrong minzoom', async ({ server, open }) => {
    const { sample } = open(serveIndexed(server, 'layer', HERE, 11, { minzoom: 8 }));
    expect(await sample(HERE, THERE)).toEqual([111, 100]);
    expect(pathsOf(server, 404)).toEqual([]);
  });

  test('metadata that is declared but absent falls back on asking', async ({ server, open }) => {
    const layer = { metadataAvailability: 3, maxzoom: 20, available: undefined };
    const { sample, errors } = open(serveLevels(server, 'layer', layer, { exists: (z) => z <= 10 }));
    expect(await sample(HERE)).toEqual([110]);
    expect(errors).toEqual([]);
    expectNoRepeats(pathsOf(server));
  });

  test('with none, data that ends at level 3 costs a handful of 404s, none repeated', async ({ server, open }) => {
    const layer = { available: undefined, maxzoom: 22 };
    const { sample, errors } = open(serveLevels(server, 'layer', layer, { exists: (z) => z <= 3 }));
    const nearby = Array.from({ length: 50 }, (_, index) => ({ lon: HERE.lon + index / 100, lat: HERE.lat }));
    expect(await sample(...nearby)).toEqual(Array(50).fill(103));
    expect(await sample(HERE)).toEqual([103]);
    expect(pathsOf(server, 404).length).toBeLessThanOrEqual(5);
    expectNoRepeats(pathsOf(server));
    expect(errors).toEqual([]);
  });

  test.for([
    ['listed', { available: rangesOver(HERE, 0, 6) }],
    ['not listed', { available: undefined }],
    ['indexed', { metadataAvailability: 10 }],
  ])('the ellipsoid fills in for a missing root (%s)', async ([, layer], { server, open }) => {
    const exists = (z, x) => z <= 6 && x >= 2 ** z;
    const { sample, errors } = open(serveLevels(server, 'layer', { maxzoom: 6, ...layer }, { exists }));
    expect(await sample(HERE, THERE)).toEqual([106, 0]);
    expect(errors).toEqual([]);
  });

  const bounds = [11, 47, 12, 47.5];
  test.for([
    ['available', { available: [...Array(7).fill([]), ...rangesOver(HERE, 7, 10)] }],
    ['minzoom', { minzoom: 7 }],
    ['minzoom and bounds', { minzoom: 7, bounds }],
    ['bounds', { bounds }],
    ['minzoom beside metadataAvailability', { minzoom: 7, metadataAvailability: 10 }],
    ['minzoom beside a short metadataAvailability', { minzoom: 7, bounds, metadataAvailability: 3 }],
  ])('data that starts at level 7 is reached through %s', async ([, layer], { server, open }) => {
    const exists = (z, x, y) => z >= 7 && isOver(HERE, z, x, y);
    const { sample, errors } = open(
      serveLevels(server, 'layer', { maxzoom: 10, available: undefined, ...layer }, { exists }),
    );
    expect(await sample(HERE, THERE)).toEqual([110, 0]);
    expect(errors).toEqual([]);
    expectNoRepeats(pathsOf(server));
  });
});

describe('parentUrl', () => {
  test('each tile comes from the first layer that has it', async ({ server, open }) => {
    serveLevels(server, 'world', { maxzoom: 5 }, { base: 300 });
    serveLevels(server, 'region', { available: rangesOver(HERE, 0, 5), parentUrl: '../world' }, { base: 200 });
    const town = { lon: 140.2, lat: 36.1 };
    const { sample } = open(
      serveLevels(server, 'town', { available: rangesOver(town, 0, 12), parentUrl: '../region/' }),
    );
    expect(await sample(town, HERE, THERE)).toEqual([112, 205, 305]);
    expect(pathsOf(server, 404)).toEqual([]);
  });

  test.for([
    [
      'lists its tiles',
      (server) => serveLevels(server, 'child', { available: rangesOver(HERE, 0, 7), parentUrl: '../parent' }),
    ],
    ['has indexes too', (server) => serveIndexed(server, 'child', HERE, 7, { parentUrl: '../parent' })],
  ])('a parent’s own indexes are read under a child that %s', async ([, serveChild], { server, open }) => {
    serveIndexed(server, 'parent', HERE, 11, { base: 200 });
    const { sample, errors } = open(serveChild(server));
    expect(await sample(HERE)).toEqual([211]);
    expect([errors, pathsOf(server, 404)]).toEqual([[], []]);
    expectNoRepeats(pathsOf(server));
  });

  test('a child that covers its parent’s deepest index does not hide what is below it', async ({ server, open }) => {
    serveIndexed(server, 'parent', HERE, 8, { base: 200 });
    const { sample } = open(serveLevels(server, 'child', { maxzoom: 6, parentUrl: '../parent' }));
    expect(await sample(HERE, THERE)).toEqual([208, 106]);
  });

  test('a child with no availability leaves to its parent what it turns out to lack', async ({ server, open }) => {
    serveLevels(server, 'parent', { maxzoom: 5 }, { base: 200 });
    const layer = { available: undefined, maxzoom: 9, parentUrl: '../parent' };
    const { sample, errors } = open(
      serveLevels(server, 'child', layer, { exists: (z, x, y) => isOver(HERE, z, x, y) }),
    );
    expect(await sample(HERE, THERE)).toEqual([109, 205]);
    expect(errors).toEqual([]);
  });

  test('a cycle is refused by name', async ({ server, open }) => {
    serveLevels(server, 'second', { parentUrl: '../first' });
    const { sample } = open(serveLevels(server, 'first', { parentUrl: '../second/' }));
    const refusal = {
      name: 'GlobeTilesError',
      url: `${server.url}/first/layer.json`,
      message: expect.stringContaining('parentUrl'),
    };
    await expect(sample(HERE)).rejects.toMatchObject(refusal);
    expect(pathsOf(server)).toHaveLength(2);
  });
});

describe('URLs', () => {
  test.for(['/layer', '/layer/', '/layer/layer.json', '/layer/#top'])(
    '%s names the layer',
    async (url, { server, open }) => {
      serveLevels(server, 'layer', { maxzoom: 2 });
      expect(await open(url).sample(HERE)).toEqual([102]);
    },
  );

  test('a tile’s request has the version, the layer’s query and the known extensions', async ({ server, open }) => {
    const layer = {
      tiles: ['{z}/{x}/{y}.terrain?v={version}'],
      version: '1.2',
      extensions: ['bvh', 'watermask', 'octvertexnormals'],
    };
    await open(`${serveLevels(server, 'layer', layer)}?key=a%2Fb`).sample(HERE);
    expect(server.requests.map(({ search }) => search)).toEqual([
      '?key=a%2Fb',
      '?v=1.2&key=a%2Fb&extensions=octvertexnormals-watermask',
    ]);
    expect(server.requests[1].headers.accept).toContain('quantized-mesh;extensions=octvertexnormals-watermask,');
  });

  test('the query goes to no other origin, through a template or a parent', async ({ server, open }) => {
    const other = await startTileServer();
    onTestFinished(() => other.close());
    serveLevels(other, 'tiles', {});
    serveLevels(other, 'parent', { maxzoom: 3 }, { base: 200 });
    const layer = {
      tiles: [`${other.url}/tiles/{z}/{x}/{y}.terrain`],
      available: rangesOver(HERE, 0, 6),
      parentUrl: `${other.url}/parent`,
    };
    expect(await open(`${serveLevels(server, 'layer', layer)}?key=k`).sample(HERE, THERE)).toEqual([106, 203]);
    expect(other.requests.filter(({ search }) => search.includes('key'))).toEqual([]);
  });

  test.for([
    ['EPSG:4326', 'tms'],
    ['EPSG:4326', 'slippyMap'],
    ['EPSG:3857', 'tms'],
    ['EPSG:3857', 'slippyMap'],
  ])('%s with %s rows gives the true heights', async ([projection, scheme], { server, open }) => {
    server.route(/^\/layer\/layer.json$/, () => JSON.stringify(layerJson({ projection, scheme, maxzoom: 15 })));
    server.route(/^\/layer\/(\d+)\/(\d+)\/(\d+)/, (z, x, y) =>
      terrainTile(z, x, scheme === 'tms' ? y : 2 ** z - 1 - y, { projection }),
    );
    const places = [HERE, THERE, { lon: 180, lat: 0 }, { lon: -180, lat: 84 }, { lon: 370, lat: -60 }];
    const heights = await open('/layer/').sample(...places);
    expect(heights).toEqual(places.map(({ lon, lat }) => expect.closeTo(trueHeight(lon, lat), 0)));
  });

  test('availability counts from the south even where URLs count from the north', async ({ server, open }) => {
    const exists = (z, x, y) => isOver(HERE, z, x, 2 ** z - 1 - y);
    const { sample } = open(
      serveLevels(server, 'layer', { scheme: 'slippyMap', available: rangesOver(HERE, 0, 8) }, { exists }),
    );
    expect(await sample(HERE)).toEqual([108]);
  });

  test('Mercator terrain leaves the poles to the ellipsoid', async ({ server, open }) => {
    const { sample } = open(serveLevels(server, 'layer', { projection: 'EPSG:3857', maxzoom: 4 }));
    expect(await sample(...[85, 86, 90, -90].map((lat) => ({ lon: 10, lat })))).toEqual([104, 0, 0, 0]);
  });
});

test.for([
  ['raw', (body) => ({ body })],
  ['gzip', (body) => ({ body: gzipSync(body), headers: { 'content-encoding': 'gzip' } })],
  ['undeclared gzip', (body) => ({ body: gzipSync(body) })],
  [
    'gzip twice, declared once',
    (body) => ({ body: gzipSync(gzipSync(body)), headers: { 'content-encoding': 'gzip' } }),
  ],
])('%s files are read', async ([, pack], { server, open }) => {
  server.route(/^\/layer\/layer.json$/, () => pack(JSON.stringify(layerJson())));
  server.route(/^\/layer\/(\d+)\/(\d+)\/(\d+)/, (z, x, y) => pack(terrainTile(z, x, y)));
  expect(await open('/layer/').sample(HERE)).toEqual([expect.closeTo(trueHeight(HERE.lon, HERE.lat), 0)]);
});
