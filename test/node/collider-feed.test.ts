import { ColliderFeed, functionTerrain, GlobeTiles, quantizedMesh } from '@globe-tiles/three';
import { Sphere, Vector3 } from 'three';
import { describe, expect, onTestFinished } from 'vitest';
import { feedAround, SITE, trianglesOf } from '../support/collider-feeds';
import { layerJson, trueHeight } from '../support/planet';
import { serveTerrain } from '../support/scenery';
import { test } from './loopback-globe';

const levelsOf = (feed) => [...new Set(feed.colliders.map(({ level }) => level))].sort((a, b) => a - b);
/** Holds back the answers to some requests until the returned function is called. */
function holdBack(server, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  server.route(pattern, () => released);
  return () => release(undefined);
}

describe('terrain in a region', () => {
  test('is the most detailed ground, with small positions and no skirts, from those tiles alone', async ({
    open,
    server,
  }) => {
    const { globe } = open('/terrain/');
    const { feed } = feedAround(globe, SITE, 700);
    await feed.whenReady();
    expect(levelsOf(feed)).toEqual([14]);
    expect(server.requests.filter(({ path }) => path.endsWith('.terrain'))).toHaveLength(feed.colliders.length);
    for (const collider of feed.colliders) {
      expect(collider.object).toBe(globe);
      expect(collider.indices).toHaveLength(16 * 16 * 6);
      expect(Math.max(...collider.positions.map(Math.abs))).toBeLessThan(620);
      for (const triangle of trianglesOf(collider)) {
        expect(triangle.getNormal(new Vector3()).y).toBeGreaterThan(0.99);
        const { lon, lat, height } = globe.worldToGeodetic(triangle.a);
        expect(Math.abs(height - trueHeight(lon, lat))).toBeLessThan(0.01);
      }
    }
    for (let angle = 0; angle < 6.3; angle += 0.1) {
      const point = new Vector3(695 * Math.cos(angle), 0, 695 * Math.sin(angle));
      const { lon, lat, height } = globe.worldToGeodetic(point);
      expect(Math.abs(feed.groundAt(point).clearance - (height - trueHeight(lon, lat)))).toBeLessThan(0.05);
    }
    expect(feed.groundAt(new Vector3(3000, 0, 0))).toBeUndefined();
  });

  test('keeps the old level until all of the new one is there, and adds before it removes', async ({
    open,
    server,
  }) => {
    const { globe } = open('/terrain/');
    const { feed, log } = feedAround(globe, SITE, 700, { maxError: 100 });
    await feed.whenReady();
    expect(levelsOf(feed)).toEqual([10]);
    const column = Math.floor(((SITE.lon + 180) / 180) * 2 ** 14);
    const release = holdBack(server, new RegExp(`/14/${column}/`));
    log.length = 0;
    feed.maxError = 0;
    await new Promise((resolve) => {
      feed.addEventListener('needs-update', resolve);
      feed.update();
    });
    feed.update();
    expect([levelsOf(feed), log]).toEqual([[10], []]);
    release();
    await feed.whenReady();
    expect(levelsOf(feed)).toEqual([14]);
    expect(log.join()).toMatch(/^(add,)+remove$/);
  });

  test('finishes a swap in the next update if a listener throws', async ({ open }) => {
    const { feed, log } = feedAround(open('/terrain/').globe, SITE, 700, { maxError: 100 });
    await feed.whenReady();
    feed.addEventListener('add', function fail() {
      feed.removeEventListener('add', fail);
      throw new Error('The engine is full.');
    });
    feed.maxError = 0;
    await expect(feed.whenReady()).rejects.toThrow(/engine is full/);
    expect(levelsOf(feed)).toEqual([10, 14]);
    feed.update();
    expect(levelsOf(feed)).toEqual([14]);
    expect(log).toEqual(['add', ...feed.colliders.map(() => 'add'), 'remove']);
  });

  test('follows its region, and gives its memory back', async ({ open }) => {
    const { globe } = open('/terrain/');
    const { feed, region, log } = feedAround(globe, SITE, 100);
    await feed.whenReady();
    region.center.x = 20_000;
    await feed.whenReady();
    expect([feed.groundAt(new Vector3()), feed.groundAt(region.center)?.point.x > 19_000]).toEqual([undefined, true]);
    const arrays = feed.colliders.reduce((sum, each) => sum + each.positions.byteLength + each.indices.byteLength, 0);
    const { bytes } = globe.stats;
    feed.dispose();
    feed.dispose();
    expect(bytes - globe.stats.bytes).toBeGreaterThan(arrays);
    expect(log.filter((type) => type === 'remove')).toHaveLength(log.length / 2);
  });

  test('moves with the origin at once, and with the group in the next update', async ({ open }) => {
    const { globe } = open('/terrain/');
    const { feed, region, log } = feedAround(globe, SITE, 10);
    await feed.whenReady();
    const [collider] = feed.colliders;
    const corner = globe.worldToEcef(trianglesOf(collider)[0].a);
    const drift = () => trianglesOf(collider)[0].a.distanceTo(globe.ecefToWorld(corner));
    globe.reanchor({ lon: -170, lat: -40 }, { reorient: true });
    expect(drift()).toBeLessThan(1e-6);
    globe.position.set(5, 6, 7);
    globe.rotation.set(1, 2, 3);
    globe.scale.setScalar(0.01);
    region.set(globe.geodeticToWorld(SITE), 0.1);
    feed.update();
    feed.update();
    expect(drift()).toBeLessThan(1e-6);
    expect(log).toEqual(['add', 'move', 'move']);
    expect(feed.groundAt(region.center).clearance).toBeCloseTo(-0.01 * trueHeight(SITE.lon, SITE.lat), 3);
  });

  test.for([
    { lon: 180, lat: 0 },
    { lon: 0, lat: 90 },
  ])('is whole round %o', async (place, { server }) => {
    const terrain = quantizedMesh(server.url + serveTerrain(server, 'plain', { maxzoom: 2 }, { heightAt: () => 70 }));
    const globe = new GlobeTiles({ terrain, imagery: null, memoryBudget: 2 ** 24 });
    onTestFinished(() => globe.dispose());
    const { feed } = feedAround(globe, place, 100);
    await feed.whenReady();
    for (let angle = 0.05; angle < 6.3; angle += 0.2) {
      const { clearance } = feed.groundAt(new Vector3(90 * Math.cos(angle), 100, 90 * Math.sin(angle)));
      expect(clearance).toBeCloseTo(30, 0);
    }
  });

  test('is coarsened to fit the budget, far tiles first', async ({ server }) => {
    const memoryBudget = 2 ** 24;
    const globe = new GlobeTiles({ terrain: quantizedMesh(`${server.url}/terrain/`), imagery: null, memoryBudget });
    onTestFinished(() => globe.dispose());
    const { feed } = feedAround(globe, SITE, 100_000);
    await feed.whenReady();
    expect(feed.coarsened).toBe(true);
    const distanceOf = ({ matrix }) => new Vector3().setFromMatrixPosition(matrix).length();
    const outward = feed.colliders.sort((first, second) => distanceOf(first) - distanceOf(second));
    expect(outward[0].level).toBeGreaterThan(outward.at(-1).level + 1);
    expect(feed.groundAt(new Vector3(99_000, 0, 0))).toBeDefined();
    const { bytes } = globe.stats;
    feed.dispose();
    expect(bytes).toBeLessThan(memoryBudget);
    expect(bytes - globe.stats.bytes).toBeLessThan(memoryBudget / 8);
  });

  test('finds the end of a source that lists nothing', async ({ open, server }) => {
    server.route(/layer.json$/, () => JSON.stringify(layerJson({ available: undefined })));
    server.route(/^\/terrain\/(\d+)\//, (level) => (level > 9 ? { status: 404 } : undefined));
    const { feed } = feedAround(open('/terrain/').globe, SITE, 10);
    await feed.whenReady();
    expect(levelsOf(feed)).toEqual([9]);
  });

  test('falls back on the parent of a tile that keeps failing, and heals', async ({ open, server }) => {
    let isDown = true;
    server.route(/\/14\//, () => (isDown ? { status: 503 } : undefined));
    const { globe, errors } = open('/terrain/');
    const { feed } = feedAround(globe, SITE, 10);
    await feed.whenReady();
    expect([levelsOf(feed), errors.map(({ status }) => status)]).toEqual([[13], [503]]);
    isDown = false;
    await new Promise((resolve) => feed.addEventListener('needs-update', resolve));
    await feed.whenReady();
    expect(levelsOf(feed)).toEqual([14]);
  });

  test('changes over to a new terrain without a gap', async ({ open }) => {
    const { globe } = open('/terrain/');
    const { feed, log } = feedAround(globe, SITE, 10);
    await feed.whenReady();
    globe.terrain = functionTerrain({ heightAt: () => 25 });
    await feed.whenReady();
    expect(log.join()).toMatch(/^(add,)+remove$/);
    expect(feed.groundAt(new Vector3()).clearance).toBeCloseTo(-25, 1);
  });
});

test('waiting ends with an error if the terrain is missing, or the globe is disposed of', async ({ open }) => {
  await expect(feedAround(open('/nothing/').globe, SITE, 10).feed.whenReady()).rejects.toMatchObject({
    code: 'not-found',
  });
  const { globe } = open('/terrain/');
  const { feed, region, log } = feedAround(globe, SITE, 10);
  await feed.whenReady();
  region.radius = 2000;
  const waiting = feed.whenReady();
  globe.dispose();
  await expect(waiting).rejects.toMatchObject({ code: 'disposed' });
  expect(log).toEqual(['add', 'remove']);
  expect(() => new ColliderFeed(globe)).toThrow(/disposed/);
});

test('bad input is refused by name', ({ open }) => {
  const { globe } = open('/terrain/');
  expect(() => new ColliderFeed({})).toThrow(/must be a GlobeTiles/);
  expect(() => new ColliderFeed(globe, { maxError: -1 })).toThrow(/maxError/);
  expect(() => new ColliderFeed(globe, { regions: new Sphere() })).toThrow(/must be an array/);
  const { feed, region } = feedAround(globe, SITE, 10);
  region.center.x = NaN;
  expect(() => feed.update()).toThrow(/regions\[0\]/);
});
