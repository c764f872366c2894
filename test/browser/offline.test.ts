import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { layerJson, terrainTile, trueHeight } from '../support/planet';
import { paintTile, zoomOfRed } from '../support/tile-server';

const lab = useBrowser();
const VIEW = { lon: 8.77, lat: 50.81, height: trueHeight(8.77, 50.81), range: 30_000 };
const IMAGERY = '/imagery/{z}/{x}/{y}.png?key=SECRET';
const images = [];

function serveWith(cacheControl) {
  const headers = { 'cache-control': cacheControl };
  lab.server.route(/^\/terrain\/layer.json$/, () => ({ headers, body: JSON.stringify(layerJson()) }));
  lab.server.route(/^\/terrain\/(\d+)\/(\d+)\/(\d+)\./, (z, x, y) => ({ headers, body: terrainTile(z, x, y) }));
  lab.server.route(/^\/imagery\/(\d+)\//, (z) => ({
    headers,
    body: (images[z] ??= paintTile(0, 0, 0, () => [20 + 8 * z, 140, 60])),
  }));
}

const tileRequests = () => lab.server.requests.filter(({ path }) => /^\/(terrain|imagery)\//.test(path));

/** The keys in the Cache API, once no more are being written. */
function storedKeys(tab) {
  return tab.page.evaluate(async () => {
    const list = async () => {
      const keys = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return keys
        .flat()
        .map((key) => ({ url: key.url, size: Number(key.headers.get('size')), rank: Number(key.headers.get('rank')) }));
    };
    for (let last, keys; ; last = keys, await pause(700))
      if (JSON.stringify((keys = await list())) === JSON.stringify(last)) return keys;
  });
}

/** A visit with a new globe, and nothing in the browser's own HTTP cache. Returns the zoom on screen. */
async function visit(tab, { terms, ...options } = {}, view = VIEW) {
  await (await tab.page.context().newCDPSession(tab.page)).send('Network.clearBrowserCache');
  await tab.page.evaluate(() => stage.globe?.dispose());
  lab.server.requests = [];
  await tab.call('addGlobe', { imagery: [[IMAGERY, terms]], offlineCache: true, ...options });
  await tab.call('settle', view);
  return zoomOfRed((await tab.picture()).middle[0]);
}

const open = () => lab.openStage({ renderer: 'webgl-classic', globe: null });

test('a second visit needs no network, no key is stored, and the cache can be cleared', async () => {
  serveWith('max-age=3600');
  const tab = await open();
  expect(await visit(tab)).toBe(9);
  const { length } = tileRequests();
  await expect.poll(() => storedKeys(tab), { timeout: 30_000 }).toHaveLength(length);
  expect(JSON.stringify(await storedKeys(tab))).not.toContain('SECRET');
  expect(await visit(tab)).toBe(9);
  expect(tileRequests()).toEqual([]);
  await tab.page.evaluate(() => api.clearOfflineCache());
  expect(await tab.page.evaluate(() => caches.keys())).toEqual([]);
});

test('stale files are asked for again, and served only when the server fails', async () => {
  serveWith('max-age=0');
  const tab = await open();
  await visit(tab);
  const { length } = tileRequests();
  await expect.poll(() => storedKeys(tab), { timeout: 30_000 }).toHaveLength(length);
  lab.server.route(/^\/(?:terrain|imagery)\//, () => ({ status: 503 }));
  expect(await visit(tab)).toBe(9);
  expect(tileRequests()).toHaveLength(length);
  expect(await tab.page.evaluate('stage.errors')).toEqual([]);
});

test('nothing is stored unasked, against no-store, against the terms of a source, or if it does not decode', async () => {
  const tab = await open();
  serveWith('max-age=3600');
  await visit(tab, { offlineCache: undefined });
  expect(await tab.page.evaluate(() => caches.keys())).toEqual([]);
  serveWith('no-store');
  await visit(tab);
  expect(await storedKeys(tab)).toEqual([]);

  serveWith('max-age=3600');
  lab.server.route(/^\/terrain\/0\/0\/0/, () => ({
    headers: { 'cache-control': 'max-age=3600' },
    body: '<html>Sign in</html>',
  }));
  await visit(tab, { terms: { allowOffline: false } });
  const terrain = new Set(
    tileRequests()
      .map(({ path }) => path)
      .filter((path) => path.startsWith('/terrain')),
  );
  await expect.poll(() => storedKeys(tab), { timeout: 30_000 }).toHaveLength(terrain.size - 1);
});

test('the store keeps to its limit, and keeps the roots', async () => {
  serveWith('max-age=3600');
  const tab = await open();
  const maxBytes = 2 ** 20;
  await visit(tab, { offlineCache: { maxBytes } });
  for (let stop = 0; stop < 16; stop++)
    await tab.call('settle', { lon: 20 * stop - 170, lat: 10, height: 2000, range: 2000, pitch: -30 });
  const keys = await storedKeys(tab);
  const stored = keys.reduce((sum, { size }) => sum + size, 0);
  expect(keys.length).toBeLessThan(0.7 * tileRequests().length);
  expect(stored).toBeLessThanOrEqual(maxBytes);
  expect(stored).toBeGreaterThan(maxBytes / 2);
  await visit(tab, { offlineCache: { maxBytes } }, { ...VIEW, range: 5e7 });
  expect(tileRequests()).toEqual([]);
});

test('a store that is full or blocked is no error', async () => {
  serveWith('max-age=3600');
  const tab = await open();
  const devtools = await tab.page.context().newCDPSession(tab.page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: lab.server.url, quotaSize: 1 });
  expect(await visit(tab)).toBe(9);
  expect(await storedKeys(tab)).toEqual([]);

  for (const worker of tab.page.workers()) {
    await worker.evaluate(
      () => void (CacheStorage.prototype.open = () => Promise.reject(new DOMException('', 'SecurityError'))),
    );
  }
  await tab.call('settle', { ...VIEW, lon: -100 });
  expect((await tab.picture()).bare).toBe(0);
  expect(await tab.page.evaluate('stage.errors')).toEqual([]);
});

// Users hold stores in this format. This test must pass, unchanged, in every release.
test('a store of format 1, written by hand, opens whole, and a damaged entry is fetched again', async () => {
  const files = {
    '/terrain/layer.json': Buffer.from(JSON.stringify(layerJson({ maxzoom: 0, extensions: [] }))),
    '/terrain/0/0/0.terrain': terrainTile(0, 0, 0).subarray(0, 100),
    '/terrain/0/1/0.terrain': terrainTile(0, 1, 0, { heightAt: () => 777 }),
    '/imagery/0/0/0.png?key=SECRET': paintTile(0, 0, 0, () => [100, 140, 60]),
  };
  const entries = Object.entries(files).map(([path, bytes]) => [
    createHash('sha256')
      .update(lab.server.url + path)
      .digest('hex'),
    [...bytes],
  ]);
  const tab = await open();
  await tab.page.evaluate(async (all) => {
    for (const [hash, bytes] of all) {
      const key = new Request(`https://globe-tiles.invalid/${hash}`, {
        headers: { size: `${bytes.length + 1024}`, rank: '1800000000000' },
      });
      const headers = { 'fresh-until': '99999999999999', 'may-serve-stale': '1' };
      await (
        await caches.open(`globe-tiles/v1/default/${hash[0]}`)
      ).put(key, new Response(Uint8Array.from(bytes), { headers }));
    }
  }, entries);
  expect(await visit(tab, { terms: { maxZoom: 0 } })).toBe(10);
  expect(await tab.page.evaluate(() => stage.globe.heightAt(8.77, 50.81))).toBeCloseTo(777);
  expect(tileRequests().map(({ path }) => path)).toEqual(['/terrain/0/0/0.terrain']);
  expect(await tab.page.evaluate('stage.errors')).toEqual([]);
});
