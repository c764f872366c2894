import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coveredShare, edgeProfile, heightIn } from '../../../test/support/baked-terrain';
import { terrainTile } from './terrain-tile';

test('any ground is covered once, within tolerance, by tiles that meet', () => {
  const CELLS = 8;
  const heights = fc.array(fc.integer({ min: -100, max: 900 }), { minLength: 17 * 9, maxLength: 17 * 9 });
  fc.assert(
    fc.property(heights, fc.integer({ min: 1, max: 600 }), (values, tolerance) => {
      const nodeOf = (degrees) => Math.round((degrees / 180) * CELLS);
      const heightAt = (lon, lat) => values[17 * nodeOf(lat + 90) + nodeOf(lon + 180)];
      const recipe = { heightAt, toleranceAt: () => tolerance, latticeCells: CELLS, leastCells: 2 };
      const [west, east] = [0, 1].map((x) => terrainTile({ level: 0, x, y: 0 }, recipe));
      expect(edgeProfile(west, 'east')).toEqual(edgeProfile(east, 'west'));
      expect(coveredShare(west)).toBe(1);
      for (let row = 0; row <= CELLS; row++) {
        for (let column = 0; column <= CELLS; column++) {
          const height = heightIn(west, { across: column / CELLS, up: row / CELLS });
          // Rounding u and v moves a vertex a little.
          expect(Math.abs(height - values[17 * row + column])).toBeLessThan(tolerance + 1);
        }
      }
    }),
  );
});

test('flat ground gets the least grid and no more', () => {
  const recipe = { heightAt: () => 7, toleranceAt: () => 1, latticeCells: 64, leastCells: 4 };
  const { u, indices, minHeight, maxHeight } = terrainTile({ level: 2, x: 1, y: 1 }, recipe);
  expect([u.length, indices.length / 3, minHeight, maxHeight]).toEqual([25, 32, 7, 7]);
});
