import { tileAt } from '@globe-tiles/core/internal';
import { functionTerrain, offsetTerrain, overlayTerrain, quantizedMesh, terrainRgb } from '@globe-tiles/three';
import { describe, expect, test } from 'vitest';
import { boundsOfTile, placeInTile, serveElevation } from '../support/elevation-files';
import { crackBetween, expectHeights, globeOf, meshesOf, serverForTest } from '../support/elevation-globe';
import { coveredArea } from '../support/meshes';
import { trueHeight } from '../support/planet';

const bounds = { west: 10.03, south: 46.02, east: 10.41, north: 46.33 };
const NO_DATA = [0, 0, 0, 0];
const wide = (lon, lat) => 200 + 3 * lon + 2 * lat;
const survey = (lon, lat) => 1500 + 400 * (lon - 10) - 300 * (lat - 46);
const isLake = (lon, lat) => Math.hypot(lon - 10.3, lat - 46.1) < 0.03;

const sourceIn = {
  geographic: (_, __, heightAt, options) => functionTerrain({ heightAt, ...options }),
  mercator: (server, name, heightAt, options) =>
    terrainRgb(
      serveElevation(server, name, (lon, lat) => heightAt(lon, lat) || NO_DATA),
      options,
    ),
};

describe.for([
  ['geographic', 'geographic'],
  ['geographic', 'mercator'],
  ['mercator', 'geographic'],
  ['mercator', 'mercator'],
])('a %s base under a %s region', ([under, over]) => {
  async function overlay() {
    const server = await serverForTest();
    const withLake = (lon, lat) => (isLake(lon, lat) ? NaN : survey(lon, lat));
    return overlayTerrain(
      sourceIn[under](server, 'base', wide, { maxZoom: 6, attribution: 'World' }),
      sourceIn[over](server, 'region', withLake, { minZoom: 8, maxZoom: 10, bounds, attribution: 'Survey' }),
    );
  }

  test('has the region inside, the base outside and in its gaps, and their mean halfway through the blend', async () => {
    const { sample, errors } = globeOf(await overlay());
    const inside = [
      { lon: 10.2, lat: 46.2 },
      { lon: 10.05, lat: 46.32 },
    ];
    const elsewhere = [
      { lon: 10.3, lat: 46.1 },
      { lon: 10.02, lat: 46.2 },
      { lon: 11, lat: 47 },
      { lon: -60, lat: 0 },
    ];
    const heightsBy = (heightAt, places) => places.map(({ lon, lat }) => heightAt(lon, lat));
    expectHeights(await sample(...inside), heightsBy(survey, inside), 0.3);
    expectHeights(await sample(...elsewhere), heightsBy(wide, elsewhere), 0.3);
    // The blend is 2% of the region's width of 0.38° × cos 46.02°.
    const lat = bounds.south + 0.00264;
    expectHeights(await sample({ lon: 10.2, lat }), [(survey(10.2, lat) + wide(10.2, lat)) / 2], 10);
    expect(errors).toEqual([]);
  });

  test('has no hole or crack at a corner of the region', async () => {
    const { provider, load } = await meshesOf(await overlay());
    const { x, y } = tileAt(provider.tiling, 10, { lon: bounds.west, lat: bounds.south });
    const [corner, west, east, south, north] = await Promise.all(
      [
        [0, 0],
        [-1, 0],
        [1, 0],
        [0, -1],
        [0, 1],
      ].map(([across, up]) => load(10, x + across, y + up)),
    );
    const meshes = [corner, west, east, south, north].filter(Boolean);
    expect(meshes.length).toBeGreaterThanOrEqual(3);
    for (const mesh of meshes) expect(coveredArea(mesh)).toBeCloseTo(1, 6);
    const pairs = [
      [west, corner, 'u'],
      [corner, east, 'u'],
      [south, corner, 'v'],
      [corner, north, 'v'],
    ];
    const cracks = pairs.filter((pair) => pair.every(Boolean)).map((pair) => crackBetween(...pair));
    // The sources differ by 1,200 m. What is left is the rounding of u and v on the blend's slope.
    expect(Math.max(...cracks)).toBeLessThan(2);
  });

  test('credits the region only while it is on screen', async () => {
    const { provider } = await meshesOf(await overlay());
    const creditsAt = (lon) => provider.creditsFor([tileAt(provider.tiling, 10, { lon, lat: 46.2 })]);
    expect([provider.attributions, creditsAt(10.2), creditsAt(12)]).toEqual([['World'], ['Survey'], []]);
  });
});

test('where a region with no bounds ends on a tile’s border, the tile beside it rises to meet it', async () => {
  const server = await serverForTest();
  const image = { z: 8, x: 135, y: 90 };
  const has = ({ x, y }) => x === image.x && y === image.y;
  const source = overlayTerrain(
    terrainRgb(
      serveElevation(server, 'base', () => 100),
      { maxZoom: 2 },
    ),
    offsetTerrain(
      terrainRgb(
        serveElevation(server, 'region', () => 900, { has }),
        { minZoom: 8, maxZoom: 8 },
      ),
      50,
    ),
  );
  const { load } = await meshesOf(source);
  const [inside, outside] = [await load(10, 543, 661), await load(10, 544, 661)];
  expectHeights([inside.minHeight, outside.minHeight, outside.maxHeight], [950, 100, 950], 0.02);
  expect(crackBetween(inside, outside, 'u')).toBeLessThan(0.05);
  const places = [placeInTile(image, 0.5, 0.5), { lon: boundsOfTile(image).east + 0.1, lat: 46.5 }];
  expectHeights(await globeOf(source).sample(...places), [950, 100], 0.02);
});

test('a region across 180° hides a base that is more detailed, and only inside its bounds', async () => {
  const { url } = await serverForTest();
  const island = functionTerrain({ heightAt: () => 3000, maxZoom: 5 });
  const options = { bounds: { west: 179, south: -18, east: -179, north: -16 }, blend: 0 };
  const { sample } = globeOf(overlayTerrain(quantizedMesh(`${url}/terrain/`), island, options));
  const places = [179.5, 180, -179.5, 178.9, -178.9].map((lon) => ({ lon, lat: -17 }));
  expectHeights(await sample(...places), [3000, 3000, 3000, trueHeight(178.9, -17), trueHeight(-178.9, -17)], 0.3);
});
