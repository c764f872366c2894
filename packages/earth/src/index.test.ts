import { statSync } from 'node:fs';
import { decodeQuantizedMesh, WGS84 } from '@globe-tiles/core';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { coveredShare, edgeProfile, heightIn, locate } from '../../../test/support/baked-terrain';
import { loadEarthImagery, loadEarthTerrain } from './index';

const [terrain, imagery] = await Promise.all([loadEarthTerrain(), loadEarthImagery()]);

const levelsOf = (pack) => Array.from({ length: pack.maxLevel + 1 }, (_, level) => level);
const tilesOf = (level) => Array.from({ length: 2 * 4 ** level }, (_, i) => [i >> level, i % 2 ** level]);
const meshAt = (level, x, y) => decodeQuantizedMesh(terrain.tile(level, x, y));

function groundAt(lon, lat, level = terrain.maxLevel) {
  const at = locate(level, lon, lat);
  const mesh = meshAt(level, at.x, at.y);
  const pixel = 256 * Math.floor(256 * (1 - at.up)) + Math.floor(256 * at.across);
  return { height: heightIn(mesh, at), water: mesh.waterMask[pixel % mesh.waterMask.length] === 255 };
}

test('the data leave room for the code within 3,000,000 bytes', () => {
  const sizeOf = (name) => statSync(new URL(`../data/${name}.ts`, import.meta.url)).size;
  expect(sizeOf('terrain') + sizeOf('imagery')).toBeLessThan(2_990_000);
});

test('a tile is a fresh copy that can be transferred', () => {
  const first = terrain.tile(0, 0, 0);
  const moved = structuredClone(first, { transfer: [first.buffer] });
  expect(terrain.tile(0, 0, 0)).toEqual(moved);
});

test.each([
  [0, 2, 0],
  [1, -1, 1],
  [1, 0, 2],
  [1, 0, 0.5],
  [9, 0, 0],
])('there is no tile %d/%d/%d', (...address) => {
  expect(() => imagery.tile(...address)).toThrow(RangeError);
});

describe('terrain', () => {
  test.each([
    ['Tibet', 88, 33, 4400, 5600],
    ['the Amazon', -62, -3, 0, 200],
    ['Summit Camp, Greenland', -38.46, 72.58, 2900, 3400],
    ['the South Pole', 10, -89.99, 2600, 3000],
    ['Denver', -104.9, 39.74, 1450, 1900],
    ['Alice Springs', 133.88, -23.7, 450, 800],
    ['the Qattara Depression', 27.1, 29.6, -133, -1],
    ['the Ross Ice Shelf', -175, -81, 0, 150],
  ])('%s is dry land of the right height', (_, lon, lat, low, high) => {
    const { height, water } = groundAt(lon, lat);
    expect(water).toBe(false);
    expect(height).toBeGreaterThanOrEqual(low);
    expect(height).toBeLessThanOrEqual(high);
  });

  test.each([
    ['the Caspian', 51, 41.5, -28, 5],
    ['Superior', -87.5, 47.6, 183, 60],
    ['Victoria', 33, -1, 1134, 60],
    ['Baikal', 108.2, 53.4, 456, 150],
    ['Titicaca', -69.4, -15.8, 3812, 150],
  ])('%s is water near its true level', (_, lon, lat, level, margin) => {
    const { height, water } = groundAt(lon, lat);
    expect(water).toBe(true);
    expect(Math.abs(height - level)).toBeLessThan(margin);
  });

  test.each([
    ['the Mariana Trench', 142.2, 11.35],
    ['the Atlantic', -35, 30],
    ['the date line', 179.99, 20],
    ['the North Pole', 10, 89.99],
  ])('the sea at %s lies at 0 at every level', (_, lon, lat) => {
    for (const level of levelsOf(terrain)) {
      expect(groundAt(lon, lat, level)).toEqual({ height: expect.closeTo(0, 9), water: true });
    }
  });

  test.each(levelsOf(terrain))('the tiles of level %i are whole, and meet exactly', (level) => {
    for (const [x, y] of tilesOf(level)) {
      const mesh = meshAt(level, x, y);
      expect(coveredShare(mesh)).toBeCloseTo(1, 5);
      expect(edgeProfile(mesh, 'east')).toEqual(edgeProfile(meshAt(level, (x + 1) % (2 << level), y), 'west'));
      const heightsOn = (side) => [...new Set(edgeProfile(mesh, side).map(([, height]) => height))];
      if (y === 2 ** level - 1) expect(heightsOn('north')).toEqual([0]);
      else expect(edgeProfile(mesh, 'north')).toEqual(edgeProfile(meshAt(level, x, y + 1), 'south'));
      if (y === 0) expect(heightsOn('south')).toEqual([edgeProfile(meshAt(0, 0, 0), 'south')[0][1]]);
    }
  });

  test.each(levelsOf(terrain))('chords of level %i sag by under a quarter of its nominal error', (level) => {
    let sag = 0;
    for (const [x, y] of tilesOf(level)) {
      const { u, v, indices } = meshAt(level, x, y);
      const degrees = (tile, steps) => ((tile + steps / 32767) * 180) / 2 ** level;
      const points = Array.from(u, (_, i) =>
        WGS84.geodeticToEcef({ lon: degrees(x, u[i]) - 180, lat: degrees(y, v[i]) - 90 }),
      );
      indices.forEach((vertex, i) => {
        const [a, b] = [points[vertex], points[indices[i % 3 === 2 ? i - 2 : i + 1]]];
        sag = Math.max(sag, Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) ** 2 / (8 * 6356752));
      });
    }
    expect(sag).toBeLessThan(77067 / 2 ** level / 4);
  });
});

describe.each(levelsOf(imagery))('imagery at level %i', (level) => {
  test('is WebP of 256 pixels', async () => {
    for (const [x, y] of tilesOf(level)) {
      expect(await sharp(imagery.tile(level, x, y)).metadata()).toMatchObject({
        format: 'webp',
        width: 256,
        height: 256,
      });
    }
  });

  test.each([
    ['the Sahara is sandy', 12, 20, (r, g, b) => r > 170 && r > g && g > b],
    ['the Amazon is green', -65, -6, (r, g, b) => g > r + 10 && g > b + 10],
    ['the outback is red', 128, -24, (r, g, b) => r > g + 20 && g > b],
    ['Greenland is white', -40, 74, (...channels) => Math.min(...channels) > 220],
    ['the Pacific is blue', -150, 30, (r, g, b) => b > 60 && b > g && g > r],
  ])('%s', async (_, lon, lat, looksRight) => {
    const { x, y, across, up } = locate(level, lon, lat);
    const pixel = { left: Math.floor(256 * across), top: Math.floor(256 * (1 - up)), width: 1, height: 1 };
    const colour = await sharp(imagery.tile(level, x, y))
      .extract(pixel)
      .raw()
      .toBuffer();
    expect([...colour]).toSatisfy((channels) => looksRight(...channels));
  });
});
