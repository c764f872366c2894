import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ALPS, coveredArea, gridTile, skirtedLength, triangleAreas, vertexOf } from '../../../../test/support/meshes';
import { describeWithRealData, readRealFile, readRealJson, realDataFolder } from '../../../../test/support/real-data';
import { WGS84 } from '../geodesy/ellipsoid';
import { decodeQuantizedMesh } from '../quantized-mesh/decode';
import { GEOGRAPHIC, MERCATOR, tileRectangle } from '../tiling/tiling';
import { meshQuantizedTile } from './mesh-quantized';

test('clockwise triangles are turned over', () => {
  const tile = gridTile();
  tile.indices.subarray(0, 30).reverse();
  expect(Math.min(...triangleAreas(meshQuantizedTile(tile, WGS84, ALPS)))).toBeGreaterThan(0);
});

test('a listed vertex that just misses its edge is moved onto it, and one far inside is not', () => {
  const tile = gridTile();
  const [nearMiss, inner] = [tile.edges.west[3], 3 * 8 + 3];
  tile.u[nearMiss] = 2;
  tile.edges.west = Uint16Array.of(...tile.edges.west, inner);
  const mesh = meshQuantizedTile(tile, WGS84, ALPS);
  expect([vertexOf(mesh, nearMiss).u, vertexOf(mesh, inner).u]).toEqual([0, tile.u[inner]]);
  expect(skirtedLength(mesh)).toBeCloseTo(4, 9);
});

describeWithRealData('meshes of tiles from other producers', () => {
  const meshOf = (path, tiling, [level, x, y]) =>
    meshQuantizedTile(
      decodeQuantizedMesh(readRealFile(`terrain/${path}`)),
      WGS84,
      tileRectangle(tiling, { level, x, y }),
    );

  test.each(Object.entries(readRealJson('terrain/expected.json').files))('%s', (path, { tile, oddities }) => {
    const mesh = meshOf(path, tile.projection === 'EPSG:3857' ? MERCATOR : GEOGRAPHIC, [tile.z, tile.x, tile.y]);
    expect(triangleAreas(mesh).filter((area) => area < 0)).toEqual([]);
    expect(mesh.relief.every(Number.isFinite)).toBe(true);
    if (oddities.areaCovered === undefined) expect(skirtedLength(mesh)).toBeCloseTo(4, 6);
  });

  test('every tile of Marburg is covered, and skirted all round', () => {
    const names = readdirSync(join(realDataFolder, 'terrain/pyramids/marburg'), { recursive: true });
    const tiles = names.filter((name) => name.endsWith('.terrain'));
    const faults = tiles.flatMap((name) => {
      const mesh = meshOf(`pyramids/marburg/${name}`, GEOGRAPHIC, name.match(/\d+/g).map(Number));
      const [area, skirt] = [coveredArea(mesh), skirtedLength(mesh)];
      // Two tiles fold back over one step of their border, which gets a second skirt and leaves no gap.
      const extraSteps = Math.round((skirt - 4) * 32767);
      return Math.abs(area - 1) < 1e-4 && extraSteps >= 0 && extraSteps <= 2 ? [] : [`${name}: ${area}, ${skirt}`];
    });
    expect(tiles).toHaveLength(1554);
    expect(faults).toEqual([]);
  });
});
