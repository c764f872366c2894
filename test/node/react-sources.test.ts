import * as api from '@globe-tiles/three';
import { Color, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { keep } from '../../packages/react/src/props/kept';

const { earthImagery, exaggerateTerrain, functionTerrain, offsetTerrain, quantizedMesh, xyzImagery } = api;
const folder = (n) => `http://127.0.0.1/${n}/`;
const template = (n) => `${folder(n)}{z}/{x}/{y}.png`;
const keyed = (n) => ({ key: `key${n}`, baseUrl: folder(0) });
const signed = (n) => [7, { token: `token${n}`, baseUrl: folder(0) }];

/** For each source, arguments that differ with `n`. */
const ARGUMENTS = {
  earthImagery: () => [],
  earthTerrain: () => [],
  smoothTerrain: () => [],
  quantizedMesh: (n) => [new URL(folder(n))],
  quantizedMeshTiles: (n) => [template(0), { maxZoom: n }],
  heightmapTiles: (n) => [template(n)],
  terrainRgb: (n) => [template(0), { headers: { authorization: `${n}` } }],
  terrarium: (n) => [template(0), { bounds: { west: 0, south: 0, east: n, north: 9 } }],
  pmtilesTerrain: (n) => [folder(n)],
  functionTerrain: (n) => [{ heightAt: () => 0, maxZoom: n }],
  exaggerateTerrain: (n) => [quantizedMesh(folder(0)), n],
  offsetTerrain: (n) => [exaggerateTerrain(quantizedMesh(folder(n)), 2), 5],
  overlayTerrain: (n) => [api.earthTerrain(), quantizedMesh(folder(0)), { blend: n }],
  xyzImagery: (n) => [template(0), { subdomains: ['a', `${n}`] }],
  tmsImagery: (n) => [folder(n)],
  tileJsonImagery: (n) => [folder(0), { attribution: `${n}` }],
  wmsImagery: (n) => [folder(0), { layers: `layer${n}` }],
  wmtsImagery: (n) => [folder(n)],
  pmtilesImagery: (n) => [folder(n)],
  singleImagery: (n) => [folder(n)],
  geoJsonImagery: (n) => [{ type: 'MultiLineString', coordinates: [[[0, n]]] }, { style: { fill: 'red' } }],
  osmImagery: (n) => [{ baseUrl: folder(n) }],
  ...Object.fromEntries(['ionTerrain', 'ionImagery', 'ionTileset'].map((name) => [name, signed])),
  ...Object.fromEntries(
    ['googleImagery', 'googleTileset', 'mapTilerImagery', 'mapTilerTerrain', 'mapTilerTerrainRgb'].map((name) => [
      name,
      (n) => [keyed(n)],
    ]),
  ),
};

test('the table has every source that is exported', () => {
  const sources = Object.keys(api).filter((name) => /^[a-z].*(Imagery|Terrain|Tileset|Tiles|Mesh|Rgb|ium)$/.test(name));
  expect(Object.keys(ARGUMENTS).sort()).toEqual(sources.sort());
});

test.each(Object.entries(ARGUMENTS))('%s is the same if written again, and not if changed', (name, argumentsFor) => {
  const write = (n) => api[name](...argumentsFor(n));
  const kept = keep('terrain', write(1));
  expect([kept.matches(write(1)), kept.matches(write(2))]).toEqual([true, argumentsFor.length === 0]);
  expect(JSON.stringify(write(1))).not.toMatch(/key1|token1/);
});

test('other values are compared by what they hold', () => {
  const isSame = (first, second) => keep('option', first).matches(second);
  const cycle = () => ((loop) => Object.assign(loop, { loop, again: loop }))({});
  const source = xyzImagery(template(1));
  const open = () => ({});
  expect([
    isSame({ lon: 1, lat: 2 }, { lat: 2, lon: 1, height: undefined }),
    isSame({ up: new Vector3(0, 0, 1) }, { up: new Vector3(0, 0, 1) }),
    isSame(new api.Ellipsoid(9, 8), new api.Ellipsoid(9, 8)),
    isSame(NaN, NaN),
    isSame({ kind: 'imagery', open }, { kind: 'imagery', open }),
  ]).not.toContain(false);
  expect([
    isSame({ lon: 1, lat: 2 }, { lon: 1, lat: 2, height: 0 }),
    isSame(new api.Ellipsoid(9, 8), new api.Ellipsoid(9, 7)),
    isSame(new Blob(['a']), new Blob(['b'])),
    isSame(null, undefined),
    isSame([], {}),
    isSame(cycle(), cycle()),
    isSame(api.terrainRgb(template(1)), api.terrarium(template(1))),
    isSame(source, { ...source, open }),
    isSame(source, { ...source, allowOffline: false }),
  ]).not.toContain(true);
});

test('a changed stack goes on with the sources that it had', () => {
  const first = keep('imagery', [earthImagery(), xyzImagery(template(1)), xyzImagery(template(2))]);
  const stack = [xyzImagery(template(3)), { source: xyzImagery(template(1)), opacity: 0.5 }, earthImagery()];
  expect(first.matches(stack)).toBe(false);
  const [added, faded, moved] = keep('imagery', stack, first).value;
  expect([added === stack[0], faded.source === first.value[1], moved === first.value[0]]).not.toContain(false);
  expect(faded.opacity).toBe(0.5);
});

describe('a function written inline', () => {
  async function heightFrom(terrain) {
    const globe = new api.GlobeTiles({ terrain, imagery: null });
    globe.addEventListener('error', () => {});
    const [height] = await globe.sampleHeights([{ lon: 10, lat: 10 }]).finally(() => globe.dispose());
    return height;
  }

  test('as fetch, is replaced with no reload, however deep it lies', async () => {
    const [stale, fresh] = [0, 1].map(() => vi.fn(async () => new Response('', { status: 403 })));
    const write = (fetch) => exaggerateTerrain(quantizedMesh(folder(1), { fetch }), 2);
    const kept = keep('terrain', write(stale));
    expect(kept.matches(write(fresh))).toBe(true);
    kept.adopt(write(fresh));
    await expect(heightFrom(kept.value)).rejects.toMatchObject({ status: 403 });
    expect([stale.mock.calls.length, fresh.mock.calls.length]).toEqual([0, 1]);
  });

  test.each([
    ['heightAt', (height) => functionTerrain({ heightAt: () => height, maxZoom: 1 })],
    ['an offset', (height) => offsetTerrain(functionTerrain({ heightAt: () => 0, maxZoom: 1 }), () => height)],
  ])('as %s, is the same for as long as its heights are', async (_, write) => {
    const kept = keep('terrain', write(100));
    expect(await heightFrom(kept.value)).toBeCloseTo(100, 1);
    expect([kept.matches(write(100)), kept.matches(write(101))]).toEqual([true, false]);
  });

  test('as heightAt, is checked at a bounded sample of all the places so far', () => {
    const kept = keep('heightAt', () => 0);
    for (let lon = 0; lon < 100_000; lon++) kept.value(lon, 0);
    let calls = 0;
    expect(kept.matches(() => 0 * ++calls)).toBe(true);
    expect(calls).toBeLessThan(8192);
    for (const from of [0, 50_000, 99_900])
      expect(kept.matches((lon) => Number(lon >= from && lon < from + 100))).toBe(false);
  });

  test('as a style, has changed if one feature looks different', () => {
    const color = new Color();
    const write = (picked) => (feature) => ({ color: color.set(feature.id === picked ? 'red' : 'white') });
    const kept = keep('style', write(1));
    for (let id = 0; id < 1000; id++) kept.value({ id });
    expect([kept.matches(write(1)), kept.matches(write(777))]).toEqual([true, false]);
  });

  test.each([
    ['is asynchronous', async () => 1, 1],
    ['throws', () => JSON.parse('{'), 1],
    ['has styled too many features to remember', () => undefined, 50_000],
  ])('is the same only as itself if it %s', (_, answer, calls) => {
    const given = () => answer();
    const kept = keep('style', given);
    try {
      for (let id = 0; id < calls; id++) kept.value({ id });
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
    }
    expect([kept.matches(given), kept.matches(() => answer())]).toEqual([true, false]);
  });
});
