import { TilesetLayer } from '@globe-tiles/three';
import { Box3, Vector3 } from 'three';
import { describe, expect } from 'vitest';
import { feedAround, SITE, trianglesOf } from '../support/collider-feeds';
import { f32, i3dm } from '../support/content-files';
import { box, jsonBytes, quadtree, squareOf, squaresGlb, tilesetOf } from '../support/tileset-files';
import { test } from './loopback-globe';

const boundsOf = (collider) => new Box3().setFromPoints(trianglesOf(collider).flatMap(({ a, b, c }) => [a, b, c]));

describe('a layer in a region', () => {
  /** Each level lies 10 m below the one above, and the tree is in an external tileset. */
  function addTerraces(server, globe, refine = 'REPLACE') {
    const edit = (tile, level, x, y) => {
      const { centre, side } = squareOf(level, x, y, 64);
      return { ...tile, boundingVolume: box(...centre, 20, side / 2, side / 2, 10) };
    };
    const outer = { boundingVolume: box(0, 0, 20, 32), geometricError: 99, refine, content: { uri: 'inner.json' } };
    server.route(/tileset.json$/, () => jsonBytes(tilesetOf(outer)));
    server.route(/inner.json$/, () => jsonBytes(tilesetOf(quadtree({ depth: 2, size: 64, refine, edit }))));
    server.route(/(\d)-(\d)-(\d)\.glb$/, (level, x, y) => {
      const { centre, side } = squareOf(level, x, y, 64);
      return squaresGlb([{ x: centre[0], y: centre[1], z: 30 - 10 * level, side }]);
    });
    const layer = new TilesetLayer(`${server.url}/tileset.json`, { at: SITE });
    globe.terrain = null;
    globe.add(layer);
    return layer;
  }
  const rounded = ({ min, max }) => [...min, ...max].map((value) => Math.round(1000 * value) / 1000 + 0);
  const heightsOf = (feed) => feed.colliders.map((collider) => rounded(boundsOf(collider))[1]).sort();
  function feedOnTerraces(globe, options) {
    const made = feedAround(globe, SITE, 2, options);
    made.region.center.set(24, 12, 8);
    return made;
  }

  test('comes from the tiles that the region touches, changes level, moves and leaves', async ({ open, server }) => {
    const { globe } = open('/terrain/');
    const layer = addTerraces(server, globe);
    const { feed, log } = feedOnTerraces(globe, { maxError: 5 });
    await feed.whenReady();
    expect(heightsOf(feed)).toEqual([30]);
    feed.maxError = 0;
    feed.update();
    expect(heightsOf(feed)).toEqual([30]);
    await feed.whenReady();
    const [collider] = feed.colliders;
    expect([collider.object === layer, rounded(boundsOf(collider))]).toEqual([true, [16, 10, 0, 32, 10, 16]]);
    expect(trianglesOf(collider)[0].getNormal(new Vector3()).y).toBeCloseTo(1);
    layer.position.y = 1;
    feed.update();
    expect(heightsOf(feed)).toEqual([11]);
    layer.removeFromParent();
    feed.update();
    expect(log).toEqual(['add', 'add', 'remove', 'move', 'remove']);
    expect(server.requests.map(({ path }) => path).filter((path) => path.endsWith('.glb'))).toEqual([
      '/0-0-0.glb',
      '/2-3-1.glb',
    ]);
  });

  test('has every level if they add up, and none if layers are off', async ({ open, server }) => {
    const { globe } = open('/terrain/');
    addTerraces(server, globe, 'ADD');
    const feeds = [{}, { layers: false }].map((options) => feedOnTerraces(globe, options).feed);
    await Promise.all(feeds.map((feed) => feed.whenReady()));
    expect(feeds.map(heightsOf)).toEqual([[10, 20, 30], []]);
  });

  test('falls back on the parent of a missing tile, and does without a missing tileset', async ({ open, server }) => {
    const { globe } = open('/terrain/');
    addTerraces(server, globe);
    globe.add(new TilesetLayer(`${server.url}/nothing.json`));
    server.route(/2-3-1/, () => ({ status: 404 }));
    const { feed } = feedOnTerraces(globe);
    await feed.whenReady();
    expect(heightsOf(feed)).toEqual([20]);
  });

  test('has each instance of a model, and a mirrored one still faces out', async ({ open, server }) => {
    const instances = {
      INSTANCES_LENGTH: 2,
      POSITION: f32(5, 0, 1, -5, 0, 2),
      SCALE_NON_UNIFORM: f32(1, 1, 1, -1, 1, 1),
    };
    const root = { boundingVolume: box(0, 0, 0, 9), geometricError: 0, refine: 'ADD', content: { uri: 'pair.i3dm' } };
    server.route(/tileset.json$/, () => jsonBytes(tilesetOf(root)));
    server.route(/pair.i3dm$/, () => i3dm(instances, squaresGlb([{ side: 2 }])));
    const { globe } = open('/terrain/');
    globe.terrain = null;
    globe.add(new TilesetLayer(`${server.url}/tileset.json`, { at: SITE }));
    const { feed } = feedAround(globe, SITE, 1);
    await feed.whenReady();
    const [collider] = feed.colliders;
    expect(rounded(boundsOf(collider))).toEqual([-6, 1, -1, 6, 2, 1]);
    expect(trianglesOf(collider).map((triangle) => Math.round(triangle.getNormal(new Vector3()).y))).toEqual([
      1, 1, 1, 1,
    ]);
  });
});
