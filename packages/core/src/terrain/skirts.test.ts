import { Triangle, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { ALPS, gridMesh, gridTile, skirtedLength, surfaceVertices, vertexOf } from '../../../../test/support/meshes';
import { WGS84 } from '../geodesy/ellipsoid';
import { meshQuantizedTile } from './mesh-quantized';
import { meshSmoothTile } from './mesh-smooth';

function skirtTriangles({ indices, surfaceIndexCount }) {
  const count = (indices.length - surfaceIndexCount) / 3;
  return Array.from({ length: count }, (_, i) => [...indices.subarray(surfaceIndexCount + 3 * i).subarray(0, 3)]);
}

test.each([
  ['a hilly tile', gridMesh()],
  ['a tile of two triangles', gridMesh({ cells: 1 })],
  ['a smooth tile', meshSmoothTile(WGS84, ALPS, 0)],
])('the skirt of %s closes its rim and faces outward', (_, mesh) => {
  const edges = new Set();
  for (let at = 0; at < mesh.indices.length; at++)
    edges.add(`${mesh.indices[at]} ${mesh.indices[at + (at % 3 === 2 ? -2 : 1)]}`);
  const open = [...edges]
    .map((edge) => edge.split(' ').map(Number))
    .filter(([from, to]) => !edges.has(`${to} ${from}`));
  expect(open.flat().every((index) => vertexOf(mesh, index).skirt === 1)).toBe(true);
  expect(skirtedLength(mesh)).toBeCloseTo(4, 9);

  for (const corners of skirtTriangles(mesh)) {
    const points = corners
      .map((i) => vertexOf(mesh, i))
      .map(({ u, v, skirt }) => new Vector3(u - 16383.5, v - 16383.5, -skirt));
    expect(new Triangle(...points).getNormal(new Vector3()).dot(points[0])).toBeCloseTo(16383.5, 6);
  }
});

test('normals stay as the tile has them, and each foot copies the vertex above it', () => {
  const tile = gridTile({ normals: true });
  const mesh = meshQuantizedTile(tile, WGS84, ALPS);
  const tops = surfaceVertices(mesh);
  expect(tops.flatMap(({ normal }) => normal.map((value) => (value / 65535) * 255).map(Math.round))).toEqual([
    ...tile.normals,
  ]);
  const feet = new Set(
    skirtTriangles(mesh)
      .flat()
      .filter((index) => index >= tops.length),
  );
  expect(feet.size).toBe(4 * 7);
  for (const foot of feet) expect(tops).toContainEqual({ ...vertexOf(mesh, foot), skirt: 0 });
});

test('the edge lists are not needed', () => {
  const none = new Uint16Array();
  const tile = { ...gridTile(), edges: { west: none, south: none, east: none, north: none } };
  expect(meshQuantizedTile(tile, WGS84, ALPS)).toEqual(gridMesh());
});

test('indices widen when the skirt takes a tile past 65,536 vertices', () => {
  const mesh = gridMesh({ cells: 254, heightAt: () => 0 });
  expect([mesh.surfaceVertexCount, mesh.indices.BYTES_PER_ELEMENT]).toEqual([255 ** 2, 4]);
  expect(skirtedLength(mesh)).toBeCloseTo(4, 9);
});
