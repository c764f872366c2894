import { GlobeTiles, heightProfile, MOON, raycastMostDetailed, TilesetLayer } from '@globe-tiles/three';
import { Raycaster, Vector3 } from 'three';
import { describe, expect, onTestFinished } from 'vitest';
import { layerJson, trueHeight } from '../support/planet';
import { openRockies } from '../support/rockies-globe';
import { serveTerrain } from '../support/scenery';
import { box, jsonBytes, squaresGlb, tilesetOf } from '../support/tileset-files';
import { test } from './loopback-globe';

const SITE = { lon: 8.003, lat: 50.002 };

function rayBetween(globe, from, to, ...range) {
  const origin = globe.geodeticToWorld(from);
  return new Raycaster(origin, globe.geodeticToWorld(to).sub(origin).normalize(), ...range);
}
const plumb = (globe, place, ...range) => rayBetween(globe, { ...place, height: 9000 }, place, ...range);

function addRoof(server, globe) {
  const root = { boundingVolume: box(0, 0, 0, 50), geometricError: 0, refine: 'ADD', content: { uri: 'roof.glb' } };
  server.route(/tileset.json$/, () => jsonBytes(tilesetOf(root)));
  server.route(/roof.glb$/, () => squaresGlb([{ side: 100 }]));
  const layer = new TilesetLayer(`${server.url}/tileset.json`, { at: { ...SITE, height: 5000 } });
  globe.add(layer);
  return layer;
}

describe('a ray against the most detailed data', () => {
  test('from orbit, meets the true ground after a handful of tiles', async ({ open, server }) => {
    const { globe } = open('/terrain/');
    const target = { ...SITE, height: trueHeight(SITE.lon, SITE.lat) };
    const raycaster = rayBetween(globe, { lon: 3, lat: 47, height: 900_000 }, target);
    const hit = await raycastMostDetailed(globe, raycaster);
    expect(hit.point.distanceTo(globe.geodeticToWorld(target))).toBeLessThan(0.1);
    expect(hit.distance).toBeCloseTo(hit.point.distanceTo(raycaster.ray.origin), 5);
    expect(hit.place.lon).toBeCloseTo(SITE.lon, 5);
    expect(hit.normal.dot(hit.point.clone().normalize())).toBeGreaterThan(0.99);
    expect(hit.object).toBe(globe);
    expect(server.requests.length).toBeLessThan(16);
  });

  test('in the Rockies, stops at the first place where it is no higher than the ground', async () => {
    const eye = { lon: -105.56, lat: 37.52, height: 3300 };
    const { globe } = await openRockies({ origin: eye });
    for (let bearing = 0.5; bearing < 1.3; bearing += 0.1) {
      const raycaster = new Raycaster(
        new Vector3(),
        new Vector3(Math.sin(bearing), -0.04, -Math.cos(bearing)).normalize(),
      );
      const { distance } = await raycastMostDetailed(globe, raycaster);
      const along = Array.from({ length: 301 }, (_, step) => raycaster.ray.at((distance * step) / 300, new Vector3()));
      const places = along.map((point) => globe.worldToGeodetic(point));
      const clearances = (await globe.sampleHeights(places)).map((ground, step) => places[step].height - ground);
      expect(Math.abs(clearances.pop())).toBeLessThan(0.05);
      expect(Math.min(...clearances)).toBeGreaterThan(0);
    }
  });

  test.for([SITE, { lon: 0, lat: 0 }, { lon: 180, lat: 45 }, { lon: 0, lat: 90 }, { lon: 33, lat: -89.99 }])(
    'follows the curve of the body on coarse data, at %o',
    async (place, { open, server }) => {
      const { globe } = open(serveTerrain(server, 'plain', { maxzoom: 1 }, { heightAt: () => 70 }));
      expect((await raycastMostDetailed(globe, plumb(globe, place))).place.height).toBeCloseTo(70, 2);
    },
  );

  test('at a pole, loads few of the tiles that meet there', async ({ open, server }) => {
    const { globe } = open('/terrain/');
    const { place } = await raycastMostDetailed(globe, plumb(globe, { lon: 0, lat: 90 }));
    expect(place.height).toBeCloseTo(trueHeight(0, 90), 1);
    expect(server.requests.length).toBeLessThan(16);
  });

  test('finds the end of a source that lists nothing', async ({ open, server }) => {
    server.route(/layer.json$/, () => JSON.stringify(layerJson({ available: undefined })));
    server.route(/^\/terrain\/(\d+)\//, (level) => (level > 9 ? { status: 404 } : undefined));
    const { globe } = open('/terrain/');
    const { place } = await raycastMostDetailed(globe, plumb(globe, SITE));
    expect(place.height).toBeCloseTo((await open('/terrain/').sample(SITE))[0], 1);
  });

  test('misses the sky, and what is outside near and far', async ({ open }) => {
    const { globe } = open('/terrain/');
    const upward = rayBetween(globe, { ...SITE, height: 3000 }, { ...SITE, height: 4000 });
    for (const raycaster of [upward, plumb(globe, SITE, 0, 7000), plumb(globe, SITE, 8900, 9500)]) {
      expect(await raycastMostDetailed(globe, raycaster)).toBeUndefined();
    }
  });

  test('meets a layer on request, in a scaled globe whose origin moves meanwhile', async ({ open, server }) => {
    const { globe } = open('/terrain/');
    const layer = addRoof(server, globe);
    globe.scale.setScalar(0.001);
    expect((await raycastMostDetailed(globe, plumb(globe, SITE))).object).toBe(globe);
    expect((await raycastMostDetailed(globe, plumb(globe, SITE, 4.1), { layers: true })).object).toBe(globe);
    const asked = raycastMostDetailed(globe, plumb(globe, SITE, 1), { layers: true });
    globe.reanchor({ ...SITE, height: 5000 }, { reorient: true });
    const hit = await asked;
    expect(hit.object).toBe(layer);
    expect(hit.distance).toBeCloseTo(4, 6);
    expect(hit.point.length()).toBeLessThan(1e-6);
  });

  test('rejects when it is aborted, given no ray, or left without a globe', async ({ open }) => {
    const { globe } = open('/terrain/');
    const controller = new AbortController();
    const aborted = raycastMostDetailed(globe, plumb(globe, SITE), { signal: controller.signal });
    controller.abort();
    await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
    for (const raycaster of [undefined, new Raycaster(new Vector3(), new Vector3()), plumb(globe, SITE, 2, 1)]) {
      await expect(raycastMostDetailed(globe, raycaster)).rejects.toMatchObject({ code: 'invalid-argument' });
    }
    const orphaned = raycastMostDetailed(globe, plumb(globe, SITE));
    globe.dispose();
    await expect(orphaned).rejects.toMatchObject({ code: 'disposed' });
  });
});

describe('a height profile', () => {
  test('has each corner, even steps, published distances and true heights', async ({ open }) => {
    const flindersPeak = { lon: 144.42486788888888, lat: -37.95103341666667 };
    const buninyong = { lon: 143.92649552777777, lat: -37.65282113888889 };
    const profile = await heightProfile(open('/terrain/').globe, [flindersPeak, buninyong, flindersPeak], {
      spacing: 5000,
    });
    expect(profile).toHaveLength(23);
    expect([profile[0], profile[11], profile[22]]).toMatchObject([flindersPeak, buninyong, flindersPeak]);
    profile.forEach(({ lon, lat, height, distance }, index) => {
      expect(distance).toBeCloseTo((54_972.271139 * index) / 11, 3);
      expect(Math.abs(height - trueHeight(lon, lat))).toBeLessThan(0.05);
    });
  });

  test('crosses 180° the short way, on the globe’s own body', async () => {
    const globe = new GlobeTiles({ ellipsoid: MOON });
    onTestFinished(() => globe.dispose());
    const profile = await heightProfile(
      globe,
      [179, -179].map((lon) => ({ lon, lat: 0 })),
    );
    expect(profile).toHaveLength(257);
    expect(profile.at(-1).distance).toBeCloseTo((1_737_400 * Math.PI) / 90, 4);
    expect(Math.min(...profile.map(({ lon }) => Math.abs(lon)))).toBe(179);
  });

  test('counts layers on request, and may have no length', async ({ open, server }) => {
    const { globe } = open('/terrain/');
    addRoof(server, globe);
    const point = { ...SITE, distance: 0, height: expect.closeTo(5000, 3) };
    expect(await heightProfile(globe, [SITE, SITE], { layers: true })).toEqual([point, point]);
  });

  test('refuses a bad path or spacing', async ({ open }) => {
    const { globe } = open('/terrain/');
    const path = [SITE, { lon: 9, lat: 50 }];
    await expect(heightProfile(globe, [SITE])).rejects.toThrow(/two or more places/);
    await expect(heightProfile(globe, [SITE, { lon: 0, lat: 91 }])).rejects.toThrow(/lat 91/);
    await expect(heightProfile(globe, path, { spacing: 0 })).rejects.toThrow(/spacing/);
    await expect(heightProfile(globe, path, { spacing: 0.1 })).rejects.toMatchObject({ code: 'too-large' });
  });
});
