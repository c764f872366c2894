import { GlobeTilesError } from '@globe-tiles/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NEVER, nodeContext } from '../../../../test/support/imagery-in-node';
import { openImagery } from '../sources/imagery-source';
import { geoJsonImagery } from './geojson-imagery';
import { MAX_SPARE_PARTS, SPARE_SECONDS } from './shared-tiles';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Its jobs wait for `finish`. A tile's pixels are its URL's path and the part's number. */
async function openSource(fields) {
  const jobs = [];
  const run = (job, _settings, signal) =>
    new Promise((resolve, reject) => {
      const { input: file, side } = job;
      const name = file.url?.replace('https://example.org/', '');
      const parts = side > 1 ? Array.from({ length: side ** 2 }, (_, part) => `${name} ${part}`) : [name];
      jobs.push({ file, signal, finish: () => resolve(parts), reject });
    });
  const tiles = { getTile: ({ z, x, y }) => `https://example.org/${z}/${x}/${y}`, ...fields };
  const provider = await openImagery({ kind: 'imagery', open: () => tiles }, nodeContext({ run }), NEVER);
  const load = (level, x, y, signal = NEVER) => provider.load({ level, x, y }, signal);
  async function loadNow(...tile) {
    const loading = load(...tile);
    await vi.advanceTimersByTimeAsync(0);
    jobs.forEach((job) => job.finish());
    return loading;
  }
  return { provider, jobs, load, loadNow };
}

test('a source sees rows from the north, with their bounds', async () => {
  const getTile = vi.fn();
  const { provider, load } = await openSource({ projection: 'geographic', getTile, allowPrefetch: false });
  expect(await load(2, 7, 0)).toBeUndefined();
  expect(getTile.mock.calls[0][0]).toEqual({
    z: 2,
    x: 7,
    y: 3,
    bounds: { west: 135, south: -90, east: 180, north: -45 },
  });
  expect(provider).toMatchObject({ minLevel: 0, maxLevel: 19, allowPrefetch: false });
});

test.each([
  [new URL('https://example.org/a'), { url: 'https://example.org/a', level: 1 }],
  [{ url: 'https://example.org/a', headers: { 'X-Key': 'b' } }, { headers: { 'x-key': 'b' } }],
  [
    { url: new URL('https://example.org/a'), cacheKey: 'c' },
    { url: 'https://example.org/a', cacheKey: 'c' },
  ],
  [Promise.resolve(Uint8Array.of(1, 2).buffer), Uint8Array.of(1, 2)],
  [new Blob([Uint8Array.of(1, 2)]), Uint8Array.of(1, 2)],
])('getTile may give %o', async (image, file) => {
  vi.useRealTimers();
  const { jobs, load } = await openSource({ getTile: () => image });
  void load(1, 0, 0);
  await vi.waitFor(() => expect(jobs[0].file).toMatchObject(file));
});

test('a source that gives something else is told what to give', async () => {
  await expect(openSource({ getTile: undefined })).rejects.toThrow(/an object with getTile/);
  await expect(openSource({ maxZoom: 99 })).rejects.toThrow(/Zooms/);
  for (const image of [7, { href: 'a' }, new Response('')]) {
    await expect((await openSource({ getTile: () => image })).load(0, 0, 0)).rejects.toThrow(/getTile must give/);
  }
});

test('a getTile that hangs is ended, and the bitmap that it gives too late is closed', async () => {
  const bitmap = { width: 256, close: vi.fn() };
  const { load } = await openSource({ getTile: () => new Promise((resolve) => setTimeout(resolve, 90_000, bitmap)) });
  const failure = load(0, 0, 0).catch((error) => error);
  await vi.advanceTimersByTimeAsync(90_000);
  expect([(await failure).code, bitmap.close.mock.calls.length]).toEqual(['timeout', 1]);
});

test('one read of a 512-pixel tile serves four tiles of the next level, together or in turn', async () => {
  const creditsFor = (tiles) => tiles.map(({ z, x, y }) => `${z}/${x}/${y}`);
  const { provider, jobs, load, loadNow } = await openSource({ tileSize: 512, minZoom: 1, maxZoom: 5, creditsFor });
  expect([provider.minLevel, provider.maxLevel]).toEqual([1, 6]);
  const together = [load(3, 2, 1), loadNow(3, 3, 1)];
  expect(await Promise.all(together)).toEqual(['2/1/3 0', '2/1/3 1']);
  expect([await load(3, 2, 0), await load(3, 3, 0), jobs.length]).toEqual(['2/1/3 2', '2/1/3 3', 1]);
  expect(await loadNow(1, 1, 1)).toBe('1/1/0');
  expect(provider.creditsFor([{ level: 3, x: 2, y: 1 }])).toEqual(['2/1/3']);
});

test('a tile of 1,024 pixels serves sixteen', async () => {
  const { provider, loadNow } = await openSource({ tileSize: 1024, maxZoom: 3 });
  expect([provider.maxLevel, await loadNow(2, 1, 0), await loadNow(1, 1, 1)]).toEqual([5, '0/0/0 13', '0/0/0 1']);
});

test('a shared read ends only when nobody waits for it', async () => {
  const { jobs, load } = await openSource({ tileSize: 512 });
  const controllers = [new AbortController(), new AbortController()];
  controllers.forEach(({ signal }, x) => load(1, x, 0, signal).catch(() => {}));
  controllers[0].abort();
  expect(jobs.map(({ signal }) => signal.aborted)).toEqual([false]);
  controllers[1].abort();
  void load(1, 0, 0);
  expect(jobs.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test('parts that wait for their turn are few, and do not wait long', async () => {
  const { jobs, loadNow } = await openSource({ tileSize: 512 });
  for (let x = 0; x < 40; x += 2) await loadNow(6, x, 0);
  let kept = 0;
  for (let x = 38; x >= 0 && jobs.length === 20; x -= 2) {
    for (const [right, up] of [
      [1, 0],
      [0, 1],
      [1, 1],
    ])
      if ((await loadNow(6, x + right, up)) && jobs.length === 20) kept++;
  }
  expect(kept).toBeGreaterThanOrEqual(MAX_SPARE_PARTS - 3);
  expect(kept).toBeLessThanOrEqual(MAX_SPARE_PARTS);

  await loadNow(2, 0, 0);
  const reads = jobs.length;
  await vi.advanceTimersByTimeAsync(1000 * SPARE_SECONDS);
  await loadNow(2, 1, 0);
  expect(jobs.length).toBe(reads + 1);
});

test('siblings ask again after a failure, but not after a 404', async () => {
  const { jobs, load } = await openSource({ tileSize: 512 });
  for (const code of ['network', 'not-found']) {
    const loading = load(1, 0, 0);
    jobs.at(-1).reject(new GlobeTilesError(code, 'No.'));
    await expect(loading).rejects.toMatchObject({ code });
  }
  expect([await load(1, 1, 1), jobs.length]).toEqual([undefined, 2]);
});

const ROAD = {
  type: 'Feature',
  properties: { stroke: 'red', lanes: 4 },
  geometry: {
    type: 'LineString',
    coordinates: [
      [179, 0],
      [-179, 1],
    ],
  },
};

/** Reads in earnest, and paints with three workers that take turns. */
async function openGeoJson(options) {
  const drawings = [];
  const local = nodeContext();
  let turn = 0;
  let sent = 0;
  async function run({ input }, _settings, signal, module) {
    if (input.file) return local.runModule(module, input, signal);
    const worker = turn++ % 3;
    if (input.drawing) [drawings[worker], sent] = [input.drawing, sent + 1];
    return drawings[worker] && new Uint8Array(1);
  }
  const provider = await openImagery(geoJsonImagery(ROAD, options), nodeContext({ run }), NEVER);
  const tiles = await Promise.all(Array.from({ length: 60 }, (_, x) => provider.load({ level: 8, x, y: 0 }, NEVER)));
  return { provider, tiles, sent, styles: drawings.find(Boolean).styles };
}

test('GeoJSON goes to a worker a few times, not once for each tile', async () => {
  const { provider, tiles, sent } = await openGeoJson();
  expect(tiles.filter(Boolean)).toHaveLength(60);
  expect(sent).toBeLessThanOrEqual(6);
  const { west, east } = provider.bounds;
  expect([west > 170, west < 179, east > -179, east < -170]).toEqual([true, true, true, true]);
});

test("a GeoJSON style goes over the file's own, and a bad one is refused", async () => {
  const style = ({ properties }) => ({ strokeWidth: properties.lanes });
  expect((await openGeoJson({ style })).styles).toMatchObject([{ stroke: 'red', strokeWidth: 4 }]);
  expect((await openGeoJson({ style: { stroke: 'blue' } })).styles).toMatchObject([{ stroke: 'blue', strokeWidth: 2 }]);
  expect((await openGeoJson({ style: () => null })).styles).toMatchObject([{ stroke: null, fill: null }]);
  expect(() => geoJsonImagery(ROAD, { style: { fill: 0xff0000 } })).toThrow(/fill must be a CSS colour/);
  await expect(openGeoJson({ style: () => ({ strokeWidth: -1 }) })).rejects.toThrow(/strokeWidth must be/);
  await expect(openGeoJson({ style: ({ missing }) => missing.color })).rejects.toMatchObject({
    code: 'invalid-argument',
  });
});
