import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heightIn } from '../../../../test/support/baked-terrain';
import {
  ALPS,
  coveredArea,
  gridMesh,
  gridTile,
  placeIn,
  skirtedLength,
  surfaceVertices,
  triangleAreas,
} from '../../../../test/support/meshes';
import { between } from '../../../../test/support/views';
import { WGS84 } from '../geodesy/ellipsoid';
import { quantizedMeshFromGrid } from '../quantized-mesh/from-heights';
import { GEOGRAPHIC, MERCATOR, tileRectangle } from '../tiling/tiling';
import { cutMesh } from './cut';
import { meshQuantizedTile } from './mesh-quantized';
import { readNormal } from './normals';

const MIDDLE = placeIn(ALPS, { u: 16383.5, v: 16383.5 });
const NORTH_WEST = { ...ALPS, east: MIDDLE.lon, south: MIDDLE.lat };
const SOUTH_EAST = { ...ALPS, west: MIDDLE.lon, north: MIDDLE.lat };

/** A child of 1,000 of its parent's steps or more is cut along the nearest whole steps, and a smaller one exactly. */
function shareOfParent(stepInChild, child, [low, high]) {
  const exact = child.map((degrees) => ((degrees - low) / (high - low)) * 32767);
  const [start, end] = exact[1] - exact[0] < 1000 ? exact : exact.map((steps) => Math.round(steps + 1e-6));
  return (start + ((end - start) * stepInChild) / 32767) / 32767;
}

test.each([
  ['geographic', GEOGRAPHIC],
  ['Mercator', MERCATOR],
])('a %s descendant, however deep, is whole and lies on its ancestor', (_, tiling) => {
  const share = between(0, 0.999999);
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 22 }),
      share,
      share,
      fc.integer({ min: 1, max: 12 }),
      (depth, across, up, cells) => {
        const from = tileRectangle(tiling, { level: 3, x: 2, y: 6 });
        const [x, y] = [2 + across, 6 + up].map((position) => Math.floor(position * 2 ** depth));
        const to = tileRectangle(tiling, { level: 3 + depth, x, y });
        const tile = gridTile({ rectangle: from, cells });
        const child = cutMesh(meshQuantizedTile(tile, WGS84, from), { from, to });

        expect(coveredArea(child)).toBeCloseTo(1, 6);
        expect(Math.min(...triangleAreas(child))).toBeGreaterThanOrEqual(0);
        expect(skirtedLength(child)).toBeCloseTo(4, 9);
        for (const vertex of surfaceVertices(child)) {
          const inParent = {
            across: shareOfParent(vertex.u, [to.west, to.east], [from.west, from.east]),
            up: shareOfParent(vertex.v, [to.south, to.north], [from.south, from.north]),
          };
          // Rounding a vertex to the child's grid moves it along the slope.
          expect(Math.abs(vertex.metres - heightIn(tile, inParent))).toBeLessThan(0.001 + 0.5 / 2 ** depth);
        }
      },
    ),
    { numRuns: 200 },
  );
});

test('siblings meet at the same heights and normals, and their parent is left alone', () => {
  const parent = gridMesh();
  const before = structuredClone(parent);
  const borderOf = (to, v) => {
    const mesh = cutMesh(parent, { from: ALPS, to });
    return surfaceVertices(mesh)
      .filter((vertex) => vertex.v === v)
      .sort((a, b) => a.u - b.u);
  };
  const [upper, lower] = [
    borderOf(NORTH_WEST, 0),
    borderOf({ ...SOUTH_EAST, west: ALPS.west, east: MIDDLE.lon }, 32767),
  ];
  expect(upper.length).toBeGreaterThan(4);
  expect(upper).toEqual(lower.map((vertex) => ({ ...vertex, v: 0, metres: expect.closeTo(vertex.metres, 1) })));
  expect(parent).toEqual(before);
});

test('a child keeps its parent’s normal at the corner that they share', () => {
  const parent = gridMesh({ normals: true });
  const [ofParent, ofChild] = [parent, cutMesh(parent, { from: ALPS, to: NORTH_WEST })].map((mesh) =>
    readNormal(mesh.vertices, 6 * surfaceVertices(mesh).findIndex(({ u, v }) => u === 0 && v === 32767)),
  );
  expect(ofChild).toEqual(ofParent);
});

test('32-bit indices are kept only by a child that needs them', () => {
  const parent = gridMesh({ cells: 280 });
  const children = [{ ...ALPS, west: ALPS.west + 0.001 }, SOUTH_EAST].map((to) => cutMesh(parent, { from: ALPS, to }));
  expect(children.map(({ indices }) => indices.BYTES_PER_ELEMENT)).toEqual([4, 2]);
  for (const child of children) expect(coveredArea(child)).toBeCloseTo(1, 6);
});

test('heights are held within limits', () => {
  const child = cutMesh(gridMesh({ heightAt: (lon) => (lon - ALPS.west) * 1e4 }), {
    from: ALPS,
    to: NORTH_WEST,
    limits: { minHeight: 100, maxHeight: 200 },
  });
  expect([child.minHeight, child.maxHeight]).toEqual([100, 200]);
});

test('a water mask is cut from its north-west corner, and shrinks to a byte where it is all alike', () => {
  const isLake = (at, rows, columns) => at >> 8 < rows && (at & 255) < columns;
  const waterMask = new Uint8Array(65536).map((_, at) => (isLake(at, 32, 64) ? 255 : 0));
  const maskOf = (mask, to) => cutMesh({ ...gridMesh(), waterMask: mask }, { from: ALPS, to }).waterMask;
  expect(maskOf(waterMask, NORTH_WEST).every((water, at) => water === (isLake(at, 64, 128) ? 255 : 0))).toBe(true);
  expect(maskOf(waterMask, NORTH_WEST)).toHaveLength(65536);
  expect(maskOf(waterMask, SOUTH_EAST)).toEqual(Uint8Array.of(0));
  expect(maskOf(Uint8Array.of(255), SOUTH_EAST)).toEqual(Uint8Array.of(255));
  expect(maskOf(undefined, SOUTH_EAST)).toBeUndefined();
});

test.each([1, 2, 3, 4, 5])('a cut %i levels down a grid has no slivers along its borders', (depth) => {
  const grid = quantizedMeshFromGrid({ ellipsoid: WGS84, rectangle: ALPS, cells: 32, heightAt: () => 0 });
  const parent = meshQuantizedTile(grid, WGS84, ALPS);
  const share = 2 ** (1 - depth);
  const to = {
    west: MIDDLE.lon,
    east: MIDDLE.lon + (ALPS.east - MIDDLE.lon) * share,
    south: MIDDLE.lat - (MIDDLE.lat - ALPS.south) * share,
    north: MIDDLE.lat,
  };
  expect(cutMesh(parent, { from: ALPS, to }).surfaceIndexCount / 3).toBe(2 * (32 / 2 ** depth) ** 2);
});
