// Makes drawable terrain meshes, and reads them by brute force.
import { meshQuantizedTile, quantizedMeshFromGrid, WGS84 } from '@globe-tiles/core/internal';
import { trueHeight } from './planet';

export const ALPS = { west: 11.25, south: 47.109375, east: 11.42578125, north: 47.28515625 };

export const gridTile = ({ rectangle = ALPS, heightAt = trueHeight, cells = 7, normals = false } = {}) =>
  quantizedMeshFromGrid({ ellipsoid: WGS84, rectangle, heightAt, cells, normals });

export const gridMesh = ({ rectangle = ALPS, ...options } = {}) =>
  meshQuantizedTile(gridTile({ rectangle, ...options }), WGS84, rectangle);

export function vertexOf({ vertices, minHeight, maxHeight }, index) {
  const [u, v, height, skirt, ...normal] = vertices.subarray(6 * index, 6 * index + 6);
  return { u, v, metres: minHeight + ((maxHeight - minHeight) * height) / 32767, skirt, normal };
}

export const surfaceVertices = (mesh) => Array.from({ length: mesh.surfaceVertexCount }, (_, i) => vertexOf(mesh, i));

export const placeIn = ({ west, south, east, north }, { u, v }) => ({
  lon: west + ((east - west) * u) / 32767,
  lat: south + ((north - south) * v) / 32767,
});

/** The share of the tile that each triangle of the surface covers; negative if it is clockwise. */
export function triangleAreas({ vertices, indices, surfaceIndexCount }) {
  return Array.from({ length: surfaceIndexCount / 3 }, (_, triangle) => {
    const [a, b, c] = Array.from(indices.subarray(3 * triangle, 3 * triangle + 3), (index) => 6 * index);
    const [u, v] = [0, 1].map((axis) => [b, c].map((corner) => vertices[corner + axis] - vertices[a + axis]));
    return (u[0] * v[1] - u[1] * v[0]) / (2 * 32767 ** 2);
  });
}

export const coveredArea = (mesh) => triangleAreas(mesh).reduce((sum, area) => sum + Math.abs(area), 0);

/** How much of the tile's border has a skirt, in sides: 4 if all of it has. */
export function skirtedLength(mesh) {
  let length = 0;
  for (let at = mesh.surfaceIndexCount; at < mesh.indices.length; at += 3) {
    const tops = Array.from(mesh.indices.subarray(at, at + 3), (i) => vertexOf(mesh, i)).filter(({ skirt }) => !skirt);
    // Signed by the way round the tile, so that an edge with a skirt on both of its sides does not count.
    if (tops.length === 2)
      length += (tops[1].u - 16383.5) * (tops[0].v - 16383.5) - (tops[0].u - 16383.5) * (tops[1].v - 16383.5);
  }
  return length / (32767 * 16383.5);
}
