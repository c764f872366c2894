import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeWithRealData, readRealJson } from '../../../../test/support/real-data';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { GEOGRAPHIC, MERCATOR } from '../tiling/tiling';
import { parseAvailableRanges, parseLayerJson } from './parse';

const tiles = ['{z}/{x}/{y}.terrain?v={version}'];
const ROOTS = { startX: 0, startY: 0, endX: 1, endY: 0 };
const FULL = {
  format: 'quantized-mesh-1.0',
  tiles,
  version: '2.1',
  projection: 'EPSG:3857',
  scheme: 'slippyMap',
  minzoom: 1,
  maxzoom: 12,
  bounds: [5, 45, 11, 48],
  available: [[ROOTS], [ROOTS], []],
  metadataAvailability: 0,
  extensions: ['bvh', 'metadata', 'vertexnormals', 'watermask', 'octvertexnormals'],
  parentUrl: '../world',
  attribution: '<b>Survey</b>',
};
const parse = (fields) => parseLayerJson({ tiles, ...fields });

describe('parseLayerJson', () => {
  test('reads every field', () => {
    expect(parseLayerJson(FULL)).toEqual({
      format: 'quantized-mesh',
      tiling: MERCATOR,
      tiles,
      version: '2.1',
      rowsFromNorth: true,
      minLevel: 1,
      maxLevel: 12,
      bounds: { west: 5, south: 45, east: 11, north: 48 },
      available: FULL.available,
      extensions: ['octvertexnormals', 'watermask', 'metadata'],
      parentUrl: '../world',
      attribution: '<b>Survey</b>',
    });
  });

  test.each([
    ['format', {}],
    ['version', { version: '1.0.0' }],
    ['projection', { tiling: GEOGRAPHIC }],
    ['scheme', { rowsFromNorth: false }],
    ['minzoom', { minLevel: 0 }],
    ['maxzoom', { maxLevel: 1 }],
    ['bounds', { bounds: undefined }],
    ['available', { available: undefined }],
    ['metadataAvailability', {}],
    ['extensions', { extensions: [] }],
    ['parentUrl', { parentUrl: undefined }],
    ['attribution', { attribution: '' }],
  ])('does without %s', (name, change) => {
    for (const missing of [undefined, null]) {
      expect(parseLayerJson({ ...FULL, [name]: missing })).toEqual({ ...parseLayerJson(FULL), ...change });
    }
  });

  test.each([
    [{}, { maxLevel: 29 }],
    [{ available: [[], null] }, { available: undefined, maxLevel: 29 }],
    [
      { available: [[ROOTS]], metadataAvailability: 10 },
      { available: undefined, metadataAvailability: 10, maxLevel: 29 },
    ],
    [{ schema: 'slippyMap' }, { rowsFromNorth: true }],
    [{ extensions: ['vertexnormals'] }, { extensions: ['vertexnormals'] }],
    [
      { maxzoom: '14', version: 2, tiles: tiles[0] },
      { maxLevel: 14, version: '2', tiles },
    ],
    [{ maxzoom: 40 }, { maxLevel: 29 }],
    [{ bounds: [170, -20, -170, -10] }, { bounds: { west: -180, south: -20, east: 180, north: -10 } }],
    [{ bounds: [-2e7, -2e7, 2e7, 2e7] }, { bounds: undefined }],
  ])('reads %j', (fields, expected) => {
    expect(parse(fields)).toMatchObject(expected);
  });

  test.each([
    [[], 'invalid-data', /a JSON array/],
    [null, 'invalid-data', /JSON value null/],
    [{ asset: { version: '1.1' }, root: {} }, 'invalid-data', /3D Tiles tileset/],
    [{ tiles: ['{z}/{x}/{y}.png?key=1'] }, 'invalid-data', /raster images/],
    [{ tiles, format: 'pbf' }, 'invalid-data', /vector tiles/],
    [{ message: 'Not Authorized' }, 'invalid-data', /Not Authorized/],
    [{ format: 'quantized-mesh-1.0' }, 'invalid-data', /"tiles".*missing/],
    [{ tiles: ['tile.terrain?key=secret'] }, 'invalid-data', /got \["tile.terrain"\]/],
    [{ tiles, maxzoom: -1 }, 'invalid-data', /"maxzoom".*got -1/],
    [{ tiles, available: [[], [{ startX: 0 }]] }, 'invalid-data', /available\[1\]\[0\]/],
    [{ tiles, format: 'heightmap-2.0' }, 'unsupported', /heightmap-2.0/],
    [{ tiles, projection: 'EPSG:2056' }, 'unsupported', /EPSG:2056/],
    [{ tiles, scheme: 'quadkey' }, 'unsupported', /quadkey/],
  ])('refuses %j', (json, code, message) => {
    expect(() => parseLayerJson(json)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  test('gives a typed error or sound levels, whatever a field holds', () => {
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(FULL)), fc.jsonValue(), (name, value) => {
        try {
          const { minLevel, maxLevel } = parseLayerJson({ ...FULL, [name]: value });
          return 0 <= minLevel && minLevel <= maxLevel && maxLevel <= 29;
        } catch (error) {
          return error instanceof GlobeTilesError;
        }
      }),
      { numRuns: 3000 },
    );
  });
});

test('parseAvailableRanges keeps each level in its place, and drops empty ranges', () => {
  expect(parseAvailableRanges([null, [{ ...ROOTS, endX: -1 }], [ROOTS]])).toEqual([[], [], [ROOTS]]);
  expect(parseAvailableRanges(undefined)).toEqual([]);
});

describeWithRealData('layers from other producers', () => {
  test.each([
    ['pyramids/marburg/layer.json', { maxLevel: 18, extensions: ['octvertexnormals'], available: { length: 16 } }],
    ['samples/france/layer.json', { rowsFromNorth: false, bounds: { east: 0 }, version: '1.1.0' }],
    ['samples/3d-forge/layer.json', { attribution: '', available: { 7: [] } }],
    ['samples/cesium-native/9_759_335/layer.json', { metadataAvailability: 10, maxLevel: 19 }],
    ['samples/cesium-native/ParentUrl.tile.json', { parentUrl: './Parent', extensions: ['watermask'] }],
  ])('%s', (path, expected) => {
    const layer = parseLayerJson(readRealJson(`terrain/${path}`));
    expect({ ...layer, available: { ...layer.available, length: layer.available?.length } }).toMatchObject(expected);
  });

  test('heightmap/layer.json is of heightmaps', () => {
    expect(parseLayerJson(readRealJson('terrain/heightmap/layer.json')).format).toBe('heightmap');
  });
});
