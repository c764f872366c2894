import { GlobeTiles, ManifestLayer } from '@globe-tiles/three';
import { Scene } from 'three';
import { describe, expect } from 'vitest';
import { footingAt } from '../../examples/town/footing';
import { EYE_HEIGHT, TOUR_LENGTH, tourAt } from '../../examples/town/tour';
import { formsOf, manifestOf, tileAt } from '../support/manifest-files';
import { jsonBytes, squaresGlb } from '../support/tileset-files';
import { test } from './loopback-globe';

const SITE = { lon: 8, lat: 50 };
/** The lengths of a degree at 50° north on WGS84. */
const offset = (east, north) => ({ lon: SITE.lon + east / 71_695.75, lat: SITE.lat + north / 111_229.06 });

/** One roof, 10 m up, whose middle is 30 m along −Z. */
function serveRoof(server, more = []) {
  const tiles = [tileAt('roof', -5, -35, { height: 10.2, ...formsOf('roof') }), ...more];
  server.route(/scene.json$/, () => jsonBytes(manifestOf(tiles)));
  server.route(/roof\.glb$/, () => squaresGlb([{ x: 0, y: 30, z: 10, side: 10 }]));
  return `${server.url}/scene.json`;
}

const heightsOf = (globe, ...places) => globe.sampleHeights(places, { layers: true });
const rounded = (vector) => vector.toArray().map((value) => Math.round(1000 * value) / 1000 + 0);

describe('with no renderer', () => {
  test('planted, −Z is north until a heading turns it, and opening loads no geometry', async ({ server, open }) => {
    const { globe, errors } = open('/terrain/');
    const layer = new ManifestLayer(serveRoof(server), { at: { ...SITE, height: 5000 } });
    globe.add(layer);
    await layer.getBoundingSphere();
    expect(server.requests.filter(({ path }) => path.endsWith('.glb'))).toEqual([]);
    const isRoof = async () =>
      (await heightsOf(globe, offset(0, 30), offset(30, 0))).map((height) => Math.abs(height - 5010) < 0.01);
    expect(await isRoof()).toEqual([true, false]);
    layer.at = { ...SITE, height: 5000, heading: 90 };
    expect([await isRoof(), errors]).toEqual([[false, true], []]);
  });

  test('clamped, its origin stands on the most detailed terrain', async ({ server, open }) => {
    const { globe, sample } = open('/terrain/');
    globe.add(new ManifestLayer(serveRoof(server), { at: SITE, clampToGround: true, heightOffset: 300 }));
    expect((await heightsOf(globe, offset(0, 30)))[0] - (await sample(SITE))[0]).toBeCloseTo(310, 2);
  });

  test('with no globe, or no place on one, it keeps its own axes and follows its transform', async ({ server }) => {
    const globe = new GlobeTiles({ terrain: null, imagery: null, origin: SITE });
    for (const parent of [new Scene(), globe]) {
      const layer = new ManifestLayer(serveRoof(server));
      parent.add(layer);
      expect(rounded((await layer.getBoundingSphere()).center)).toEqual([0, 5.1, -30]);
      layer.position.x = 7;
      layer.heightOffset = 2;
      expect(rounded((await layer.getBoundingSphere()).center)).toEqual([7, 7.1, -30]);
      layer.dispose();
    }
    globe.dispose();
  });

  test('a question that is open when the source is swapped is answered for the new one', async ({ server }) => {
    server.route(/other.json$/, () => jsonBytes(manifestOf([tileAt('far', 95, 95)])));
    const layer = new ManifestLayer(serveRoof(server));
    const asked = layer.getBoundingSphere();
    layer.source = new URL('/other.json#part', server.url);
    expect([rounded((await asked).center), layer.url]).toEqual([[100, 5, 100], `${server.url}/other.json`]);
    layer.dispose();
    await expect(layer.getBoundingSphere()).rejects.toMatchObject({ code: 'disposed' });
  });

  test('a tile that is left out is reported, and the rest serve', async ({ server, open }) => {
    const { globe, errors } = open('/terrain/');
    globe.add(
      new ManifestLayer(serveRoof(server, [tileAt('flat', 0, 0, { center: [0, 0] })]), {
        at: { ...SITE, height: 5000 },
      }),
    );
    expect((await heightsOf(globe, offset(0, 30)))[0]).toBeCloseTo(5010, 2);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/scene.json: In tile "flat"/)]);
  });

  test('a bad option is refused by name, and changes nothing', () => {
    const layer = new ManifestLayer('http://site.test/scene.json', { gracePeriod: 5 });
    for (const [name, value] of Object.entries({
      gracePeriod: NaN,
      hysteresis: 1.1,
      maxLoads: 0,
      floorRange: '5',
      heightOffset: Infinity,
    })) {
      expect(() => (layer[name] = value)).toThrow(name);
    }
    expect(() => (layer.source = { kind: 'tileset', open() {} })).toThrow('TilesetLayer');
    expect([layer.clone().gracePeriod, layer.stats.triangles]).toEqual([5, 0]);
  });
});

test("a visitor can walk the town's tour, to the top floor", () => {
  let feet = 0;
  for (let metres = 0; metres <= TOUR_LENGTH; metres += 0.5) {
    const { x, y, z } = tourAt(metres).position;
    feet = footingAt(x, feet, z);
    expect(feet, `${metres} m`).toBeCloseTo(y - EYE_HEIGHT, 0);
  }
  expect(feet).toBe(28);
});
