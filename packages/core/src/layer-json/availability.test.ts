import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Availability } from './availability';

const range = (startX, startY, endX = startX, endY = startY) => ({ startX, startY, endX, endY });

test('agrees with a plain list of tiles', () => {
  const anyRange = fc.nat(4).chain((level) => {
    const [x, y] = [fc.nat(2 ** (level + 1) + 1), fc.nat(2 ** level + 1)];
    return fc
      .tuple(x, y, fc.nat(6), fc.nat(6))
      .map(([x, y, w, h]) => [level, range(x - 1, y - 1, x + w - 1, y + h - 1)]);
  });
  const everyTile = [0, 1, 2, 3, 4].flatMap((level) =>
    Array.from({ length: 2 * 4 ** level }, (_, i) => ({ level, x: i >> level, y: i % 2 ** level })),
  );
  fc.assert(
    fc.property(fc.array(anyRange), (entries) => {
      const availability = new Availability();
      for (const [level, entry] of entries) availability.add(level, [[entry]]);
      const listed = everyTile.filter(({ level, x, y }) =>
        entries.some(([at, r]) => at === level && r.startX <= x && x <= r.endX && r.startY <= y && y <= r.endY),
      );
      const isUnder = (tile, { level, x, y }) =>
        tile.level > level && tile.x >> (tile.level - level) === x && tile.y >> (tile.level - level) === y;
      expect(everyTile.filter((tile) => availability.has(tile))).toEqual(listed);
      expect(everyTile.filter((tile) => availability.hasBelow(tile))).toEqual(
        everyTile.filter((above) => listed.some((tile) => isUnder(tile, above))),
      );
    }),
    { numRuns: 300 },
  );
});

test('reaches the last tile of the deepest level through empty levels', () => {
  const availability = new Availability();
  availability.add(27, [[], [], [range(2 ** 30 - 1, 2 ** 29 - 1, 2 ** 40, 2 ** 40)], [range(0, 0)]]);
  expect(availability.has({ level: 29, x: 2 ** 30 - 1, y: 2 ** 29 - 1 })).toBe(true);
  expect([0, 1].map((x) => availability.hasBelow({ level: 0, x, y: 0 }))).toEqual([false, true]);
});

test('holds 50,000 ranges once, however often they are added', () => {
  const ranges = Array.from({ length: 50_000 }, (_, i) => range(4 * (i % 250), 4 * Math.floor(i / 250)));
  const availability = new Availability();
  availability.add(14, [ranges]);
  availability.add(13, [[], structuredClone(ranges)]);
  expect(availability.size).toBe(50_000);
  const has = (x, y) => availability.has({ level: 14, x, y });
  expect(ranges.every(({ startX, startY }) => has(startX, startY) && !has(startX + 1, startY))).toBe(true);
});
