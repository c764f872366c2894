import { readNormal } from '@globe-tiles/core/internal';
import { pmtilesTerrain, terrainRgb, terrarium } from '@globe-tiles/three';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { elevationPng, placeInTile, pmtilesFile, serveArchive, serveElevation } from '../support/elevation-files';
import { crackBetween, expectHeights, firstError, globeOf, meshesOf, serverForTest } from '../support/elevation-globe';
import { coveredArea, surfaceVertices } from '../support/meshes';
import { trueHeight } from '../support/planet';

const ROOT = { z: 0, x: 0, y: 0 };
const HERE = { lon: 10, lat: 10 };
const flatPng = (metres, options) => elevationPng(ROOT, () => metres, options);

test.for([
  ['terrain-rgb', terrainRgb, 0],
  ['terrarium', terrarium, 2],
])('%s gives the true heights, either side of 180° and far north', async ([encoding, source, buffer]) => {
  const template = serveElevation(await serverForTest(), 'dem', trueHeight, { encoding, buffer });
  const places = [HERE, { lon: 179.9999, lat: -40 }, { lon: -180, lat: -40 }, { lon: 0, lat: 0 }, { lon: 33, lat: 84 }];
  const { sample, errors } = globeOf(source(template, { maxZoom: 14 }));
  const truth = places.map(({ lon, lat }) => trueHeight(lon, lat));
  expectHeights(await sample(...places), truth, 0.2);
  expect(errors).toEqual([]);
});

describe.for([0, 2])('with a buffer of %i pixels', (buffer) => {
  test.for([10, 11, 12, 13])('tiles of level %i meet where four images do', async (level) => {
    const server = await serverForTest();
    const template = serveElevation(server, 'dem', trueHeight, { buffer });
    const { load } = await meshesOf(terrainRgb(template, { minZoom: 10, maxZoom: 10 }));
    // The east column wraps round at 180°.
    const [x, y] = [2 ** level - 1, 700 * 2 ** (level - 10) - 1];
    const own = await load(level, x, y);
    if (buffer) expect(server.requests).toHaveLength(1);
    const [east, north] = [await load(level, 0, y), await load(level, x, y + 1)];
    expect(Math.max(crackBetween(own, east, 'u'), crackBetween(own, north, 'v'))).toBeLessThan(0.05);
    expect(new Set(server.requests.map(({ path }) => path)).size).toBe(server.requests.length);

    const normalAt = (mesh, u, v) =>
      readNormal(mesh.vertices, 6 * surfaceVertices(mesh).findIndex((vertex) => vertex.u === u && vertex.v === v));
    const shared = [normalAt(east, 0, 32767), normalAt(north, 32767, 0)];
    for (const normal of shared) expectHeights(Object.values(normal), Object.values(normalAt(own, 32767, 32767)), 2e-4);
  });
});

test('coarse levels have fewer triangles than the last, which keeps every pixel', async () => {
  const template = serveElevation(await serverForTest(), 'dem', trueHeight, { size: 256 });
  const { load, provider } = await meshesOf(terrainRgb(template, { minZoom: 10, maxZoom: 10 }));
  const [coarse, last] = [await load(12, 2001, 2801), await load(13, 4002, 5602)];
  expect(coarse.surfaceIndexCount / 3).toBeLessThan(64 * 64);
  expect(last.surfaceIndexCount / 3).toBeGreaterThan(32 * 32);
  expect(provider.hasBelow({ level: 13, x: 4002, y: 5602 })).toBe(false);
});

describe('no data', () => {
  test.for([
    ['black', [0, 0, 0, 255]],
    ['transparent', [9, 9, 9, 0]],
  ])('%s pixels take the zoom above, and else the ellipsoid', async ([, pixel]) => {
    const heightAt = (lon, _, z) => (lon > (z === 3 ? 10 : 25) ? pixel : 100 * z);
    const source = terrainRgb(serveElevation(await serverForTest(), 'dem', heightAt), { maxZoom: 3 });
    expectHeights(await globeOf(source).sample(...[5, 15, 40].map((lon) => ({ lon, lat: 20 }))), [300, 200, 0], 0.02);
    const mesh = await (await meshesOf(source)).load(6, 33, 35);
    expect(coveredArea(mesh)).toBeCloseTo(1, 9);
    expectHeights([mesh.minHeight, mesh.maxHeight], [200, 300], 0.02);
  });

  test('data that ends early costs a few requests, none repeated, and no error', async () => {
    const server = await serverForTest();
    const template = serveElevation(server, 'dem', (_, __, z) => 100 * z, { has: ({ z }) => z <= 4 });
    const { sample, errors } = globeOf(terrainRgb(template));
    expect([await sample(HERE), await sample(HERE), errors]).toEqual([[400], [400], []]);
    const missing = server.requests.filter(({ status }) => status === 404).map(({ path }) => path);
    expect(missing).toEqual(['/dem/6/33/30.png', '/dem/5/16/15.png']);
  });

  test('nothing is asked for outside the bounds', async () => {
    const server = await serverForTest();
    const bounds = { west: 170, south: 0, east: -170, north: 20 };
    const source = terrainRgb(
      serveElevation(server, 'dem', () => 70),
      { minZoom: 4, maxZoom: 4, bounds },
    );
    expect(await globeOf(source).sample({ lon: 175, lat: 9 }, { lon: -175, lat: 9 }, HERE)).toEqual([70, 70, 0]);
    expect(server.requests.map(({ path }) => path).sort()).toEqual(['/dem/4/0/7.png', '/dem/4/15/7.png']);
  });

  test('a bad image does not spoil the tiles beside it', async () => {
    const server = await serverForTest();
    const template = serveElevation(server, 'dem', () => 70);
    server.route(/^\/dem\/4\/8\/7/, () => 'Oops');
    const place = placeInTile({ z: 4, x: 7, y: 7 }, 0.999, 0.5);
    expect(await globeOf(terrainRgb(template, { minZoom: 4, maxZoom: 4 })).sample(place)).toEqual([70]);
  });
});

describe('files', () => {
  test('a template’s headers go to each of its subdomains', async () => {
    const asked = new Set();
    const fetch = async (url, { headers }) => {
      asked.add(`${new URL(url).host} ${new Headers(headers).get('x-team')}`);
      return new Response(flatPng(7));
    };
    const options = { subdomains: ['one', 'two'], minZoom: 1, maxZoom: 1, headers: { 'X-Team': 'a' }, fetch };
    expect(await globeOf(terrainRgb('https://{s}.tiles.test/{z}/{x}/{y}', options)).sample(HERE)).toEqual([7]);
    expect(asked).toEqual(new Set(['one.tiles.test a', 'two.tiles.test a']));
  });

  const tileJson = { tiles: ['../dem/{z}/{x}/{y}.png'], maxzoom: '2', attribution: 'Müller', encoding: 'mapbox' };
  const text = JSON.stringify(tileJson);

  test.for([
    ['/set/tiles.json', Buffer.from(`\ufeff${text}`)],
    ['/set/', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['/set', Buffer.from(text, 'latin1')],
  ])('TileJSON at %s gives its tiles, zooms and credit, and its query and headers go along', async ([path, body]) => {
    const server = await serverForTest();
    serveElevation(server, 'dem', (_, __, z) => 100 * z);
    server.route(/^\/set\/tiles.json$/, () => body);
    const source = terrainRgb(`${server.url}${path}?key=k`, { headers: { 'X-Team': 'a' }, attribution: 'Ours' });
    expect(await globeOf(source).sample(HERE)).toEqual([200]);
    expect((await meshesOf(source)).provider.attributions).toEqual(['Müller', 'Ours']);
    expect(new Set(server.requests.map(({ search, headers }) => search + headers['x-team']))).toEqual(
      new Set(['?key=ka']),
    );
  });

  test('TileJSON of the other encoding names the source to use', async () => {
    const server = await serverForTest();
    server.route(/^\/tiles.json$/, () => text);
    expect((await firstError(terrarium(`${server.url}/tiles.json`))).message).toMatch(/tiles.json.*terrainRgb\(\)/);
  });

  test('a PNG that an optimiser has given a palette is read', async () => {
    const server = await serverForTest();
    const png = await sharp(flatPng(1234.5)).png({ palette: true, colours: 2 }).toBuffer();
    expect(png[25]).toBe(3);
    server.route(/^\/dem\//, () => png);
    expect(await globeOf(terrainRgb(`${server.url}/dem/{z}/{x}/{y}`, { maxZoom: 0 })).sample(HERE)).toEqual([1234.5]);
  });

  test('a colour that the PNG names as transparent is no data', async () => {
    const server = await serverForTest();
    const png = await sharp(flatPng([255, 254, 253, 255]))
      .removeAlpha()
      .png()
      .toBuffer();
    const key = Buffer.from([0, 0, 0, 6, ...Buffer.from('tRNS'), 0, 255, 0, 254, 0, 253, 0, 0, 0, 0]);
    server.route(/^\/dem\//, () => Buffer.concat([png.subarray(0, 33), key, png.subarray(33)]));
    expect(await globeOf(terrainRgb(`${server.url}/dem/{z}/{x}/{y}`, { maxZoom: 0 })).sample(HERE)).toEqual([0]);
  });

  const image = () => sharp(flatPng(5));
  test.for([
    ['a web page', () => '<!doctype html><html><body>Sign in</body></html>', 'invalid-data', /HTML page/],
    ['half a file', () => flatPng(5).subarray(0, 90), 'invalid-data', /cut short/],
    ['JPEG', () => image().jpeg().toBuffer(), 'unsupported', /ruins heights/],
    ['lossy WebP', () => image().webp().toBuffer(), 'unsupported', /ruins heights/],
    ['WebP in Node', () => image().webp({ lossless: true }).toBuffer(), 'unsupported', /need a browser/],
    ['16 bits', () => image().toColourspace('grey16').png().toBuffer(), 'unsupported', /16 bits/],
    ['an odd size', () => flatPng(5, { size: 100 }), 'unsupported', /100 x 100/],
    ['a vast size', () => flatPng(5).fill(127, 16, 24), 'unsupported', /2139062143/],
    ['no root', () => ({ status: 404 }), 'not-found', /minZoom/],
    ['a refusal', () => ({ status: 403 }), 'http', /key/],
  ])('%s gets an error that names the file and the cause', async ([, answer, code, cause]) => {
    const server = await serverForTest();
    server.route(/^\/dem\//, answer);
    const error = await firstError(terrainRgb(`${server.url}/dem/{z}/{x}/{y}?key=hidden`));
    expect(error).toMatchObject({ code, url: `${server.url}/dem/0/0/0`, message: expect.stringMatching(cause) });
    expect(error.message).not.toContain('hidden');
  });
});

describe('PMTiles', () => {
  // Ids 1 to 4 are the north-west, south-west, south-east and north-east; the last is left out.
  const tiles = [0, 1, 2, 3].map((id) => [id, flatPng(100 + id, { encoding: 'terrarium' })]);

  test('tiles are found through leaf directories, and a missing one gives way to its parent', async () => {
    const metadata = { encoding: 'terrarium', attribution: 'Survey' };
    const source = pmtilesTerrain(serveArchive(await serverForTest(), 'dem', pmtilesFile(tiles, { metadata })));
    const places = [
      [-90, 60],
      [-90, -60],
      [90, -60],
      [90, 60],
    ].map(([lon, lat]) => ({ lon, lat }));
    expect(await globeOf(source).sample(...places)).toEqual([101, 102, 103, 100]);
    expect((await meshesOf(source)).provider.attributions).toEqual(['Survey']);
  });

  test.for([
    ['no encoding', pmtilesFile(tiles), /Set encoding/],
    ['vector tiles', pmtilesFile(tiles, { tileType: 1 }), /mvt/],
    ['an end cut off', pmtilesFile(tiles, { metadata: { encoding: 'terrarium' } }).subarray(0, 20_010), /cut short/],
    ['MBTiles', Buffer.from('SQLite format 3'.padEnd(200)), /pmtiles convert/],
    ['a web page', Buffer.from('<html><body>Sign in</body></html>'), /HTML/],
  ])('a file with %s says so', async ([, file, cause]) => {
    const url = serveArchive(await serverForTest(), 'dem', file);
    expect(await firstError(pmtilesTerrain(url))).toMatchObject({ url, message: expect.stringMatching(cause) });
  });

  test('a server that ignores ranges is named as the cause', async () => {
    const server = await serverForTest();
    server.route(/^\/dem$/, () => pmtilesFile(tiles));
    expect((await firstError(pmtilesTerrain(`${server.url}/dem`))).message).toMatch(/Range/);
  });
});
