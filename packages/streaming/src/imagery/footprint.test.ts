import { GEOGRAPHIC, MERCATOR, tileAt, WGS84 } from '@globe-tiles/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRectangle, between } from '../../../../test/support/views';
import { COVER_SIDE, footprintOf, gridOf, overlap } from './footprint';

test('the finest grid of a tile fits in a cover, and holds every place of the tile', () => {
  const share = between(0.001, 0.999);
  fc.assert(
    fc.property(anyRectangle, fc.constantFrom(GEOGRAPHIC, MERCATOR), share, share, (tile, tiling, across, up) => {
      const provider = { tiling, maxLevel: 28 };
      const footprint = footprintOf(tile, provider, WGS84);
      const grid = gridOf(footprint, provider, footprint.finestLevel);
      expect(Math.max(grid.columns, grid.rows)).toBeLessThanOrEqual(COVER_SIDE);
      const place = {
        lon: tile.west + across * (tile.east - tile.west),
        lat: tile.south + up * (tile.north - tile.south),
      };
      const { x, y } = tileAt(tiling, grid.level, place);
      expect(x >= grid.x && x < grid.x + grid.columns && y >= grid.y && y < grid.y + grid.rows).toBe(true);
    }),
    { numRuns: 1000 },
  );
});

test('bounds across the antimeridian reach tiles on both sides of it, and none between', () => {
  const bounds = { west: 170, south: -10, east: -160, north: 10 };
  const partOf = (west, east) => overlap({ west, south: 0, east, north: 45 }, bounds);
  expect(partOf(135, 180)).toEqual({ west: 170, south: 0, east: 180, north: 10 });
  expect(partOf(-180, -135)).toEqual({ west: -180, south: 0, east: -160, north: 10 });
  expect(partOf(-160, 170)).toBeUndefined();
});
