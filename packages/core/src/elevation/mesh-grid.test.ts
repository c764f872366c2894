import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coveredArea, surfaceVertices, triangleAreas } from '../../../../test/support/meshes';
import { WGS84 } from '../geodesy/ellipsoid';
import { hasHoles } from '../terrain/coverage';
import { heightInMesh } from '../terrain/height-at';
import { withSkirts } from '../terrain/skirts';
import { GEOGRAPHIC, MERCATOR } from '../tiling/tiling';
import { gridOfSamples } from './height-grid';
import { surfaceOfGrid } from './mesh-grid';

const TILE = { level: 12, x: 4200, y: 3000 };

function meshOf(width, height, heightAt, tolerance, tiling = GEOGRAPHIC, tile = TILE) {
  const heights = Array.from({ length: width * height }, (_, i) => heightAt(i % width, Math.floor(i / width)));
  const grid = gridOfSamples({ heights, width, height }, tiling, tile);
  return { heights, rectangle: grid.rectangle, mesh: withSkirts(surfaceOfGrid(grid, WGS84, tolerance)) };
}

test('a grid of any size is covered once, to within the tolerance at every sample', () => {
  const side = fc.integer({ min: 2, max: 30 });
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(side, side, between(0.1, 60), between(0, 1), (width, height, tolerance, roughness) => {
      const hills = (column, row) => 40 * Math.sin(roughness * column * row) + 3 * column;
      const { heights, rectangle, mesh } = meshOf(width, height, hills, tolerance);
      expect(Math.min(...triangleAreas(mesh))).toBeGreaterThan(0);
      expect(coveredArea(mesh)).toBeCloseTo(1, 9);
      const { west, south, east, north } = rectangle;
      const misses = heights.map((metres, i) => {
        const lon = west + ((east - west) * (i % width)) / (width - 1);
        const lat = north - ((north - south) * Math.floor(i / width)) / (height - 1);
        return Math.abs(heightInMesh(mesh, rectangle, { lon, lat }) - metres);
      });
      // Half a step of u and of v, on the steepest slope.
      expect(Math.max(...misses)).toBeLessThan(tolerance + 0.08);
    }),
    { numRuns: 60 },
  );
});

test('triangles go where the ground is rough', () => {
  const trianglesOf = (heightAt) => meshOf(65, 65, heightAt, 1).mesh.surfaceIndexCount / 3;
  expect(trianglesOf((column, row) => 7 * column - 3 * row)).toBe(8);
  expect(trianglesOf((column, row) => (column === 20 && row === 41 ? 100 : 0))).toBeLessThan(150);
  expect(trianglesOf((column, row) => 10 * ((column + row) % 2))).toBe(2 * 64 * 64);
});

test('a flat root tile still follows the curve of the body', () => {
  const { mesh } = meshOf(65, 65, () => 0, 1000, GEOGRAPHIC, { level: 0, x: 0, y: 0 });
  expect(Math.max(...triangleAreas(mesh))).toBeLessThan(1 / 2000);
});

test('rows of a Mercator tile get a v that is linear in latitude', () => {
  const { mesh } = meshOf(3, 3, (_, row) => (row === 1 ? 100 : 0), 1, MERCATOR, { level: 1, x: 0, y: 1 });
  const ridge = surfaceVertices(mesh).find(({ metres }) => metres === 100);
  expect((ridge.v / 32767) * 85.05113).toBeCloseTo(66.51326, 2);
});

test('a sample with no data leaves out the four cells around it', () => {
  const { mesh } = meshOf(9, 9, (column, row) => (column === 3 && row === 5 ? NaN : 10), 1);
  expect(coveredArea(mesh)).toBeCloseTo(60 / 64, 4);
  expect([hasHoles(mesh), mesh.minHeight, mesh.maxHeight]).toEqual([true, 10, 10]);
});
