import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formsOf, manifestOf, tileAt } from '../../../../test/support/manifest-files';
import { describeWithRealData, readRealFile, readRealJson } from '../../../../test/support/real-data';
import { parseJson } from '../bytes/json';
import { compileManifest } from './compile-manifest';
import { parentNodeId } from './node-tree';
import { manifestTileAt } from './scene-manifest';
import { forEachTileAlong, forEachTileNear } from './tile-index';

function tilesOf(json) {
  const manifest = compileManifest(json);
  return Array.from({ length: manifest.count }, (_, index) => manifestTileAt(manifest, index));
}
const tileWith = (fields, more) => tilesOf(manifestOf([tileAt('a', 0, 0, fields)], more))[0];
const radii = (streaming, unload, prefetch) => ({
  streaming_radius: streaming,
  unload_radius: unload,
  prefetch_radius: prefetch,
});

describe('corrections', () => {
  test.each([
    ['the defaults', {}, [40, 70, 100]],
    ['nulls', radii(null, null, null), [40, 70, 100]],
    ['an unload radius that is too near', radii(50, 10), [50, 52, 54]],
    ['a prefetch radius that is too near', radii(50, 80, 5), [50, 50, 80]],
    ['a prefetch radius that is too far', radii(50, 80, 500), [50, 80, 80]],
    ['a prefetch radius that is not positive', radii(50, 80, -1), [50, 65, 80]],
  ])('radii from %s', (_, fields, expected) => {
    const { streamingRadius, prefetchRadius, unloadRadius } = tileWith(fields);
    expect([streamingRadius, prefetchRadius, unloadRadius]).toEqual(expected);
  });

  test.each([
    ['sound ones stay', formsOf('a'), [50, 70, 90]],
    ['an HLOD past the unload radius', formsOf('a', [], 500), [99]],
    ['an HLOD within the streaming radius', formsOf('a', [], 5), [44]],
    ['an HLOD that is turned off', formsOf('a', [500], -1), [96]],
    ['LOD levels that are too near', formsOf('a', [1, 2], 0), [14, 18]],
    ['LOD levels that are too far', formsOf('a', [200, 300, 400]), [78, 82, 86, 90]],
    ['more LOD levels than fit', { ...formsOf('a', [1, 2, 3, 4], 6), ...radii(4, 20) }, [1.4, 8]],
  ])('switch distances: %s', (_, fields, expected) => {
    expect(tileWith(fields).switchDistances).toEqual([0, ...expected]);
  });

  test('LOD levels are sorted with their paths, and only the first HLOD counts', () => {
    const fields = formsOf('a', [70, 50]);
    fields.hlod_levels.push({ path: 'second.glb', switch_distance: 80 });
    expect(tileWith(fields).paths).toEqual(['a.glb', 'a.lod2.glb', 'a.lod1.glb', 'a.hlod.glb']);
  });

  test('the shared bucket has no forms, gates or corrections, and takes no radius from the defaults', () => {
    const bucket = (fields) => tilesOf(manifestOf([], { shared_bucket: tileAt('s', 0, 0, fields) }))[0];
    expect(bucket({ ...formsOf('s'), interior: true })).toMatchObject({
      paths: ['s.glb'],
      isInterior: false,
      prefetchRadius: Infinity,
    });
    expect(bucket(radii(50, 51))).toMatchObject({ unloadRadius: 51, prefetchRadius: 50.5 });
  });

  test('the batching cell is the tile size, or else the default streaming radius', () => {
    const cellOf = (more) => compileManifest(manifestOf([], more)).cellSize;
    expect([cellOf({ tile_size: { x: 30, y: 1e4, z: 20 } }), cellOf({})]).toEqual([30, 40]);
  });
});

test.each([
  ['F02_Q_0_1', ['F02_Q_0', 'F02_Q', 'F02']],
  ['F02_K_1', ['F02_K', 'F02']],
  ['F02Q100', ['F02Q10', 'F02Q1', 'F02Q']],
  ['F12', []],
])('the ancestors of node %s', (id, expected) => {
  const ancestors = [];
  for (let above = parentNodeId(id); above; above = parentNodeId(above)) ancestors.push(above);
  expect(ancestors).toEqual(expected);
});

describe('a bad manifest', () => {
  const withTile = (fields) => manifestOf([tileAt('sound', 0, 0), { ...tileAt('hall', 0, 0), ...fields }]);

  test.each([
    [{ path_relative_to_manifest: undefined }, 'path_relative_to_manifest should be some text, but is missing.'],
    [{ file_size_bytes: '12' }, 'file_size_bytes should be a whole number, but is "12".'],
    [{ file_size_bytes: -1 }, 'file_size_bytes should be 0 or more, but is -1.'],
    [{ bounds: [0, 0, 0] }, 'bounds should be an object, but is [0,0,0].'],
    [{ bounds: { min: [0, 0, 0] } }, 'bounds.max should be a list of three numbers, but is missing.'],
    [{ center: [0, null, 0] }, 'center should be three numbers, but is [0,null,0].'],
    [{ unload_radius: 'far' }, 'unload_radius should be a number, but is "far".'],
    [{ lod_levels: {} }, 'lod_levels should be a list, but is {}.'],
    [{ lod_levels: [{ path: 'x' }] }, 'lod_levels[0].switch_distance should be a number, but is missing.'],
    [{ hlod_levels: [null] }, 'hlod_levels[0] should be an object, but is null.'],
    [{ interior: 1 }, 'interior should be true or false, but is 1.'],
    [{ interior: true, floor_id: 1.5 }, 'floor_id should be a whole number, but is 1.5.'],
    [{ quadtree_node_id: `F0Q${'1'.repeat(1e6)}` }, 'quadtree_node_id has over 256 characters.'],
  ])('names the tile and the field: %#', (fields, message) => {
    expect(() => compileManifest(withTile(fields))).toThrow(`In tile "hall" (tiles[1]), ${message}`);
  });

  test.each([
    [[], 'A scene manifest should be an object'],
    [{ asset: {}, root: {} }, 'Give it to a TilesetLayer'],
    [manifestOf([], { version: undefined }), 'version should be a whole number, but is missing'],
    [manifestOf(undefined), 'tiles should be a list, but is missing'],
    [manifestOf([], { streaming_defaults: radii(1, 2) }), 'streaming_defaults.priority should be a whole number'],
    [manifestOf([], { tile_size: 25 }), 'tile_size should be an object, but is 25'],
    [manifestOf([], { interior_zone: { min: [], max: [] } }), 'interior_zone should be'],
    [manifestOf([], { shared_bucket: {} }), 'In shared_bucket, tile_id should be some text'],
    [withTile({ tile_id: 7 }), 'In tiles[1], tile_id should be some text, but is 7'],
  ])('names the field: %#', (json, message) => {
    expect(() => compileManifest(json)).toThrow(message);
  });

  test('a tile with a short corner or centre is left out alone', () => {
    for (const fields of [{ center: [0, 0] }, { bounds: { min: [0], max: [1, 1, 1] } }]) {
      const { ids, skipped } = compileManifest(withTile(fields));
      expect([ids, skipped]).toEqual([['sound'], [expect.stringContaining('tile "hall"')]]);
    }
  });

  test('any value in any field gives a manifest with sound numbers, or a typed error', () => {
    const tile = tileAt('a', 0, 0, {
      ...formsOf('a'),
      ...radii(1, 90, 3),
      interior: true,
      floor_id: 0,
      quadtree_node_id: 'Q1',
    });
    const sound = manifestOf([tile], { tile_size: null, interior_zone: null, shared_bucket: null, scene_bounds: null });
    const field = fc.constantFrom(...Object.keys(tile), ...Object.keys(sound));
    const property = fc.property(field, fc.jsonValue({ maxDepth: 2 }), (name, value) => {
      let tiles;
      try {
        tiles = tilesOf(name in tile ? { ...sound, tiles: [{ ...tile, [name]: value }] } : { ...sound, [name]: value });
      } catch (error) {
        return error.code === 'invalid-data';
      }
      return tiles.every(
        (each) => each.prefetchRadius <= each.unloadRadius && each.switchDistances.every(Number.isFinite),
      );
    });
    fc.assert(property, { numRuns: 500 });
  });
});

test('the index finds what a search of every tile finds', () => {
  const metres = fc.integer({ min: -300, max: 300 });
  const tile = fc.record({
    x: metres,
    y: metres,
    z: metres,
    side: fc.nat(80),
    unload: fc.integer({ min: 4, max: 200 }),
  });
  const property = fc.property(fc.array(tile, { maxLength: 600, size: 'max' }), metres, metres, (tiles, x, z) => {
    const json = tiles.map((each) =>
      tileAt('t', each.x, each.z, { y: each.y, side: each.side, ...radii(0, each.unload) }),
    );
    const { index } = compileManifest(manifestOf(json));
    const gap = (at, min, length) => Math.max(min - at, at - min - length, 0);
    const expected = (matches) => [...tiles.keys()].filter((at) => matches(tiles[at]));
    const [near, below] = [[], []];
    forEachTileNear(index, { x, y: 0, z }, 150, 0.5, (found) => near.push(found));
    forEachTileAlong(index, { x, y: 400, z }, { x: 0, y: -1, z: 0 }, (found) => below.push(found));
    const across = (each) => Math.hypot(gap(x, each.x, each.side), gap(z, each.z, each.side));
    const isNear = (each) => Math.hypot(across(each), gap(0, each.y, 10)) <= Math.min(each.unload, 150) + 0.5;
    expect(near.sort((a, b) => a - b)).toEqual(expected(isNear));
    expect(below.sort((a, b) => a - b)).toEqual(expected((each) => across(each) === 0));
  });
  fc.assert(property, { numRuns: 30 });
});

describeWithRealData('a real manifest', () => {
  test('has the tiles, distances and bounds that an independent reader found', () => {
    const [[path, expected]] = Object.entries(readRealJson('scene-manifest/expected.json').manifests);
    const json = parseJson(readRealFile(`scene-manifest/${path}`));
    const all = tilesOf(json);
    const tiles = all.filter(({ isShared }) => !isShared);
    const total = (sizeOf) => tiles.reduce((sum, tile) => sum + sizeOf(tile), 0);
    const corners = ({ minX, minY, minZ, maxX, maxY, maxZ }) => ({ min: [minX, minY, minZ], max: [maxX, maxY, maxZ] });
    expect(expected).toMatchObject({
      tiles: tiles.length,
      lodLevels: total(({ paths, hasHlod }) => paths.length - 1 - hasHlod),
      hlodLevels: total(({ hasHlod }) => hasHlod),
      sharedBucket: all.length > tiles.length,
      sumOfTileFileSizeBytes: total(({ fileBytes }) => fileBytes),
      sceneBounds: corners(compileManifest(json).bounds),
      unionOfTileBounds: corners(compileManifest({ ...json, scene_bounds: null, shared_bucket: null }).bounds),
    });
    for (const tile of tiles) {
      expect(tile).toMatchObject({
        streamingRadius: expected.streamingRadius,
        unloadRadius: expected.unloadRadius,
        prefetchRadius: expect.closeTo(expected.effectivePrefetchRadius, 9),
        switchDistances: [0, ...expected.lodSwitchDistances, expected.hlodSwitchDistance],
      });
    }
  });
});
