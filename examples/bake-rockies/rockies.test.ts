import { readdirSync, readFileSync, statSync } from 'node:fs';
import { decodeQuantizedMesh, parseLayerJson } from '@globe-tiles/core/internal';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { coveredShare, edgeProfile, heightIn, locate } from '../../test/support/baked-terrain';

const fileAt = (path) => new URL(`../explorer/public/rockies/${path}`, import.meta.url);
const read = (path) => readFileSync(fileAt(path));
const paths = readdirSync(fileAt(''), { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => statSync(fileAt(path)).isFile());

const between = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const addresses = (level, { startX, startY, endX, endY }) =>
  between(startX, endX).flatMap((x) => between(startY, endY).map((y) => ({ level, x, y })));

test('everything fits in 5,000,000 bytes', () => {
  expect(paths.reduce((sum, path) => sum + read(path).length, 0)).toBeLessThanOrEqual(5_000_000);
});

describe('terrain', () => {
  const layer = parseLayerJson(JSON.parse(read('terrain/layer.json').toString()));
  const pathOf = ({ level, x, y }) => `terrain/${level}/${x}/${y}.terrain`;
  const tiles = layer.available.flatMap((ranges, level) => ranges.flatMap((range) => addresses(level, range)));
  const meshes = new Map(tiles.map(pathOf).map((path) => [path, decodeQuantizedMesh(read(path))]));

  function heightAt(lon, lat, level = layer.maxLevel) {
    const at = locate(level, lon, lat);
    const mesh = meshes.get(pathOf({ level, ...at }));
    return mesh ? heightIn(mesh, at) : heightAt(lon, lat, level - 1);
  }

  test('lists exactly the files there are, each under a parent', () => {
    expect([...meshes.keys()].sort()).toEqual(paths.filter((path) => path.endsWith('.terrain')).sort());
    const hasParent = ({ level, x, y }) => meshes.has(pathOf({ level: level - 1, x: x >> 1, y: y >> 1 }));
    expect(tiles.filter((tile) => !hasParent(tile)).map(({ level }) => level)).toEqual([0, 0]);
  });

  test('has whole tiles with normals, which meet exactly', () => {
    for (const tile of tiles) {
      const mesh = meshes.get(pathOf(tile));
      const east = meshes.get(pathOf({ ...tile, x: tile.x + 1 }));
      const north = meshes.get(pathOf({ ...tile, y: tile.y + 1 }));
      expect(coveredShare(mesh)).toBeCloseTo(1, 5);
      expect(mesh.normals).toHaveLength(2 * mesh.u.length);
      if (east) expect(edgeProfile(mesh, 'east')).toEqual(edgeProfile(east, 'west'));
      if (north) expect(edgeProfile(mesh, 'north')).toEqual(edgeProfile(north, 'south'));
    }
  });

  // A grid of 90 m rounds summits off, and this one has Blanca Peak one node south of the survey.
  test.each([
    ['Blanca Peak', -105.4858, 37.5767, 4374, 100],
    ['West Spanish Peak', -104.9934, 37.3756, 4153, 150],
    ['Alamosa', -105.87, 37.469, 2299, 30],
    ['Trinidad', -104.5, 37.169, 1832, 50],
    ['Denver', -104.9, 39.74, 1609, 120],
    ['Tibet', 88, 33, 5000, 600],
    ['the Pacific', -150, 20, 0, 1e-9],
  ])('has %s at its known height', (_, lon, lat, metres, margin) => {
    expect(Math.abs(heightAt(lon, lat) - metres)).toBeLessThan(margin);
  });

  test('has no cliff at the border of the fine grid', () => {
    const reach = 0.001;
    for (const share of between(1, 39).map((step) => step / 40)) {
      const [lon, lat] = [-106 + 2 * share, 37 + share];
      const steps = [
        ...[37, 38].map((edge) => heightAt(lon, edge + reach, 10) - heightAt(lon, edge - reach, 10)),
        ...[-106, -104].map((edge) => heightAt(edge + reach, lat, 10) - heightAt(edge - reach, lat, 10)),
      ];
      expect(Math.max(...steps.map(Math.abs))).toBeLessThan(45);
    }
  });
});

describe('imagery', () => {
  function pixelOf(zoom, lon, lat) {
    const northing = Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360)) / (2 * Math.PI);
    return [lon / 360 + 0.5, 0.5 - northing].map((share) => Math.floor(share * 256 * 2 ** zoom));
  }

  async function colourAt(lon, lat) {
    const [x, y] = pixelOf(12, lon, lat);
    const tile = sharp(read(`imagery/12/${x >> 8}/${y >> 8}.webp`));
    return [
      ...(await tile
        .extract({ left: x & 255, top: y & 255, width: 1, height: 1 })
        .ensureAlpha()
        .raw()
        .toBuffer()),
    ];
  }

  test('has every tile that touches its bounds, at zooms 0 to 12', () => {
    const expected = between(0, 12).flatMap((zoom) => {
      const [startX, startY, endX, endY] = [...pixelOf(zoom, -106, 38), ...pixelOf(zoom, -104, 37)].map(
        (at) => at >> 8,
      );
      return addresses(zoom, { startX, startY, endX, endY }).map(({ x, y }) => `imagery/${zoom}/${x}/${y}.webp`);
    });
    expect(paths.filter((path) => path.endsWith('.webp')).sort()).toEqual(expected.sort());
  });

  test('is pale on Blanca Peak, dark in the forest below, and clear at the border', async () => {
    const [summit, forest, border] = await Promise.all([
      colourAt(-105.4857, 37.5775),
      colourAt(-105.47, 37.66),
      colourAt(-105.999, 37.5),
    ]);
    expect(summit[2]).toBeGreaterThan(2 * forest[2]);
    expect(forest[1]).toBeGreaterThan(forest[0]);
    expect([summit[3], forest[3], border[3]]).toEqual([255, 255, 0]);
  });
});
