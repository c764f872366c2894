import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box, quadtree, tilesetOf } from '../../../../test/support/tileset-files';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { MARS, WGS84 } from '../geodesy/ellipsoid';
import { compileTileset } from './compile';
import { contextBelow, rootOfTileset, topContext } from './explicit-tiles';

const open = (json, ellipsoid = WGS84) =>
  rootOfTileset(compileTileset(json, topContext(ellipsoid)), 'http://tiles.test/');
const boundingVolume = box(0, 0, 0, 1);
const summary = ({ geometricError, description }) => [
  geometricError,
  description.isAdditive,
  description.references.map(({ uri }) => uri),
];

test('older and looser spellings mean the same', () => {
  const children = [
    { boundingVolume, refine: 'add', content: { url: 'old.b3dm', boundingVolume: {} }, children: null },
    { boundingVolume, geometricError: 2, content: { uri: '' }, transform: null },
  ];
  const root = open({
    asset: { version: '0.0', gltfUpAxis: 'z' },
    geometricError: 9,
    root: { boundingVolume, geometricError: 5, children },
  });
  expect([root, ...root.expand()].map(summary)).toEqual([
    [5, false, []],
    [5, true, ['old.b3dm']],
    [2, false, []],
  ]);
  expect(root.description.file.header.upAxis).toBe('Z');
});

test('an external tileset inherits the refinement and the up axis, unless it has its own', () => {
  const outer = open(tilesetOf({ boundingVolume, refine: 'ADD' }, { asset: { gltfUpAxis: 'Z' } }));
  const inner = (json) =>
    rootOfTileset(compileTileset(json, contextBelow(outer)), 'http://tiles.test/inner', outer).description;
  expect(inner(tilesetOf({ boundingVolume }))).toMatchObject({ isAdditive: true, file: { header: { upAxis: 'Z' } } });
  expect(inner(tilesetOf({ boundingVolume, refine: 'REPLACE' }, { asset: { gltfUpAxis: 'X' } }))).toMatchObject({
    isAdditive: false,
    file: { header: { upAxis: 'X' } },
  });
});

test("regions lie on the layer's ellipsoid, unless the tileset names a body", () => {
  const root = { boundingVolume: { region: [0, 0, 0, 0, 0, 0] } };
  const extensions = { '3DTILES_ellipsoid': { body: 'Moon', radii: [1737400, 1737400, 1737400] } };
  expect(open(tilesetOf(root), MARS).bounds.box.center.x).toBeCloseTo(3396190, 6);
  expect(open(tilesetOf(root, { extensions }), MARS).bounds.box.center.x).toBeCloseTo(1737400, 6);
});

const withChild = (child) =>
  tilesetOf({ boundingVolume, children: [{ boundingVolume }, { boundingVolume, ...child }] });
const implicitTiling = { subdivisionScheme: 'QUADTREE', subtreeLevels: 2, availableLevels: 4, subtrees: { uri: 's' } };

test.each([
  [{ asset: { version: '2.0' }, scenes: [] }, 'it has no "root" tile'],
  [tilesetOf({ boundingVolume }, { asset: { version: '2.0' } }), '3D Tiles 2.0 is not read'],
  [
    withChild({ boundingVolume: undefined }),
    'In root.children[1], boundingVolume should be an object, but is missing.',
  ],
  [withChild({ boundingVolume: { box: [1, 2, 3] } }), 'boundingVolume.box should be 12 numbers, but is [1,2,3]'],
  [withChild({ boundingVolume: { region: [8, 50, 9, 51, 0, 1] } }), 'boundingVolume.region should be in radians'],
  [withChild({ geometricError: '1,5' }), 'geometricError should be a number, but is "1,5"'],
  [withChild({ refine: 'SWAP' }), 'refine should be ADD or REPLACE'],
  [withChild({ transform: [1] }), 'transform should be 16 numbers'],
  [
    withChild({ implicitTiling: { ...implicitTiling, subtreeLevels: 1e9 } }),
    'subtreeLevels should be a whole number from 1 to 26',
  ],
  [withChild({ implicitTiling, boundingVolume: { sphere: [0, 0, 0, 1] } }), 'for implicit tiling'],
])('a refusal names the tile and the field: %#', (json, message) => {
  expect(() => open(json)).toThrow(message);
});

test('any value in any place gives a typed error or a tree that can be walked', () => {
  const sample = tilesetOf(
    { ...quadtree({ depth: 1 }), viewerRequestVolume: { sphere: [0, 0, 0, 1] } },
    { extensionsRequired: [] },
  );
  sample.root.children[0].implicitTiling = implicitTiling;
  const placesIn = (value) =>
    value instanceof Object ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]) : [];
  const count = (tile) => tile.expand().reduce((sum, child) => sum + count(child), 1);
  fc.assert(
    fc.property(fc.nat(), fc.jsonValue({ maxDepth: 2 }), (pick, value) => {
      const json = structuredClone(sample);
      const places = placesIn(json);
      const [owner, key] = places[pick % places.length];
      owner[key] = value;
      try {
        expect(count(open(json))).toBeGreaterThan(0);
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(GlobeTilesError);
      }
    }),
    { numRuns: 2000 },
  );
});
