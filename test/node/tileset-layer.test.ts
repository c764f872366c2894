import { WGS84 } from '@globe-tiles/core';
import { TilesetLayer } from '@globe-tiles/three';
import { Scene, Vector3 } from 'three';
import { describe, expect } from 'vitest';
import { box, jsonBytes, quadtree, squareOf, squaresGlb, tilesetOf } from '../support/tileset-files';
import { test } from './loopback-globe';

const SITE = { lon: 8, lat: 50 };
const RADIANS = Math.PI / 180;
/** The lengths of a degree at 50° north on WGS84. */
const offset = (east, north) => ({ lon: SITE.lon + east / 71_695.75, lat: SITE.lat + north / 111_229.06 });

/** Each level of the tree lies 10 m below the one above, from 30 m down to 10 m. */
function serveTerraces(server) {
  const edit = (tile, level, x, y) => {
    const { centre, side } = squareOf(level, x, y, 64);
    return { ...tile, boundingVolume: box(...centre, 20, side / 2, side / 2, 10) };
  };
  server.route(/tileset.json$/, () => jsonBytes(tilesetOf(quadtree({ depth: 2, size: 64, edit }))));
  server.route(/(\d)-(\d)-(\d)\.glb$/, (level, x, y) => {
    const { centre, side } = squareOf(level, x, y, 64);
    return squaresGlb([{ x: centre[0], y: centre[1], z: 30 - 10 * level, side }]);
  });
  return `${server.url}/tileset.json`;
}

const tilesAskedFor = ({ requests }) => requests.map(({ path }) => path).filter((path) => path.endsWith('.glb'));

describe('with no renderer', () => {
  test('a height query takes in layers on request, from their most detailed tiles alone', async ({ server, open }) => {
    const { globe, errors } = open('/terrain/');
    globe.add(new TilesetLayer(serveTerraces(server), { at: { ...SITE, height: 5000 } }));
    const [on, beside] = [offset(20, -5), offset(40, 0)];
    const ground = await globe.sampleHeights([on, beside]);
    expect(ground[0]).toBeLessThan(2000);
    const heights = await globe.sampleHeights([on, beside], { layers: true });
    expect(heights[0]).toBeCloseTo(5010, 3);
    expect([heights[1], tilesAskedFor(server), errors]).toEqual([ground[1], ['/2-3-1.glb'], []]);
  });

  test('another source takes the place of the first, and a bad one changes nothing', async ({ server, open }) => {
    const { globe, errors } = open('/terrain/');
    const layer = new TilesetLayer(serveTerraces(server), { at: { ...SITE, height: 5000 } });
    const roof = async () => (await globe.sampleHeights([offset(20, -5)], { layers: true }))[0];
    const root = { boundingVolume: box(0, 0, 70, 32, 32, 1), geometricError: 0, content: { uri: 'deck.glb' } };
    server.route(/deck.json$/, () => jsonBytes(tilesetOf(root)));
    server.route(/deck.glb$/, () => squaresGlb([{ x: 0, y: 0, z: 70, side: 64 }]));
    globe.add(layer);
    expect(await roof()).toBeCloseTo(5010, 3);

    layer.source = new URL('/deck.json', server.url);
    expect(() => (layer.source = 7)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
    expect(await roof()).toBeCloseTo(5070, 3);
    expect([layer.source, layer.url, errors]).toEqual([`${server.url}/deck.json`, `${server.url}/deck.json`, []]);
  });

  test('a height query falls back on the parent of a missing tile', async ({ server, open }) => {
    const { globe } = open('/terrain/');
    globe.add(new TilesetLayer(serveTerraces(server), { at: { ...SITE, height: 5000 } }));
    server.route(/2-3-1/, () => ({ status: 404 }));
    expect((await globe.sampleHeights([offset(20, -5)], { layers: true }))[0]).toBeCloseTo(5020, 3);
  });

  test('a clamped layer stands on the most detailed terrain, and follows its settings', async ({ server, open }) => {
    const { globe, sample } = open('/terrain/');
    const layer = new TilesetLayer(serveTerraces(server), { at: SITE, clampToGround: true, heightOffset: 3 });
    globe.add(layer);
    const rise = async (place) => (await globe.sampleHeights([place], { layers: true }))[0] - (await sample(place))[0];
    expect(await rise(SITE)).toBeCloseTo(13, 3);
    layer.at = { lon: -70, lat: -20, height: 100 };
    layer.heightOffset = 0;
    expect(await rise({ lon: -70, lat: -20 })).toBeCloseTo(110, 3);
  });

  test('clamping puts the bottom of a georeferenced tileset on the ground', async ({ server, open }) => {
    const region = [...[7.9999, 49.9999, 8.0001, 50.0001].map((angle) => angle * RADIANS), -300, -260];
    server.route(/tileset.json$/, () => jsonBytes(tilesetOf({ boundingVolume: { region } })));
    const { globe, sample } = open('/terrain/');
    const layer = new TilesetLayer(`${server.url}/tileset.json`, { clampToGround: true });
    globe.add(layer);
    const { center } = await layer.getBoundingSphere();
    expect(globe.worldToGeodetic(center).height).toBeCloseTo((await sample(SITE))[0] + 20, 3);
  });

  test("the bounding sphere follows the heading and the globe's transform, even if asked for early", async ({
    server,
    open,
  }) => {
    server.route(/tileset.json$/, () => jsonBytes(tilesetOf({ boundingVolume: box(0, 1000, 0, 3, 4, 12) })));
    const { globe } = open('/terrain/');
    const layer = new TilesetLayer(`${server.url}/tileset.json`, { at: { lon: 0, lat: 0, heading: 90 } });
    const asked = layer.getBoundingSphere();
    globe.scale.setScalar(0.5);
    globe.add(layer);
    const { center, radius } = await asked;
    expect(radius).toBeCloseTo(6.5, 6);
    expect(globe.worldToEcef(center).distanceTo(new Vector3(WGS84.equatorialRadius, 1000, 0))).toBeLessThan(1e-6);
  });

  test('with no globe, Z is up along the +Y of the scene, and north is −Z', async ({ server }) => {
    server.route(/tileset.json$/, () => jsonBytes(tilesetOf({ boundingVolume: box(1, 2, 3, 1) })));
    const layer = new TilesetLayer(`${server.url}/tileset.json`, { heightOffset: 10 });
    new Scene().add(layer);
    expect((await layer.getBoundingSphere()).center.distanceTo(new Vector3(1, 13, -2))).toBeLessThan(1e-9);
    layer.dispose();
  });

  test('a missing tileset is reported once, and a disposed layer says so', async ({ server, open }) => {
    const { globe, errors } = open('/terrain/');
    const [missing, disposed] = ['none', 'late'].map((name) => new TilesetLayer(`${server.url}/${name}.json`));
    globe.add(missing, disposed);
    const asked = disposed.getBoundingSphere();
    disposed.dispose();
    disposed.dispose();
    await expect(asked).rejects.toMatchObject({ code: 'disposed' });
    await expect(missing.getBoundingSphere()).rejects.toMatchObject({ code: 'not-found' });
    expect(errors.map(({ url }) => url)).toEqual([`${server.url}/none.json`]);
  });
});

test('a clone has the same source, settings and transform', () => {
  const layer = new TilesetLayer('http://tiles.test/tileset.json?key=1', { pointSize: 5 });
  layer.heightOffset = 7;
  layer.position.x = 3;
  expect(layer.clone()).toMatchObject({ url: layer.url, pointSize: 5, heightOffset: 7, position: { x: 3 } });
});

test.each([
  [{ maxScreenSpaceError: 0 }, 'maxScreenSpaceError must be'],
  [{ at: { lon: 8, lat: 95 } }, 'lat from -90 to 90'],
  [{ at: { ...SITE, heading: '90' } }, 'at.heading must be a finite number'],
  [{ heightOffset: NaN }, 'heightOffset must be a finite number'],
  [{ style: { color: 'red' } }, 'style must be a function'],
  [{ pointSize: 0 }, 'pointSize must be above 0'],
  [{ ellipsoid: 'MOON' }, 'ellipsoid must be'],
])('a bad option is named: %j', (options, message) => {
  expect(() => new TilesetLayer('http://tiles.test/', options)).toThrow(message);
});
