import { vec3, type Place, type Rectangle } from '../geodesy/coordinates';
import { eastNorthUp } from '../geodesy/east-north-up';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { readNormal, writeNormal } from './normals';
import { measureRelief } from './relief';
import { HEIGHT, metresPerStep, U, V, VERTEX_STRIDE, type TerrainMesh } from './terrain-mesh';

/** A copy of a mesh with its heights, and so its slopes, `factor` times as great. */
export function exaggerateMesh(mesh: TerrainMesh, rectangle: Rectangle, factor: number): TerrainMesh {
  const vertices = mesh.vertices.slice();
  const normal = vec3();
  const frame = eastNorthUp({ lon: 0, lat: 0 });
  for (let at = 0; at < vertices.length; at += VERTEX_STRIDE) {
    const { up } = eastNorthUp(placeOf(vertices, at, rectangle), frame);
    const { x, y, z } = readNormal(vertices, at, normal);
    // The part along `up` stays, and the rest is scaled.
    const upward = Math.max(1e-6, x * up.x + y * up.y + z * up.z) * (1 - factor);
    writeNormal(vertices, at, factor * x + upward * up.x, factor * y + upward * up.y, factor * z + upward * up.z);
  }
  const scale = (height: number): number => height * factor;
  const { minHeight, maxHeight, relief } = mesh;
  return { ...mesh, vertices, minHeight: scale(minHeight), maxHeight: scale(maxHeight), relief: relief.map(scale) };
}

/** A copy of a mesh with each vertex raised. Normals stay, since a geoid's slope is far too slight to see. */
export function offsetMesh(mesh: TerrainMesh, rectangle: Rectangle, offsetAt: (place: Place) => number): TerrainMesh {
  const vertices = mesh.vertices.slice();
  const oldStep = metresPerStep(mesh);
  const metres = new Float64Array(vertices.length / VERTEX_STRIDE).map((_, vertex) => {
    const at = vertex * VERTEX_STRIDE;
    return mesh.minHeight + vertices[at + HEIGHT] * oldStep + offsetAt(placeOf(vertices, at, rectangle));
  });
  const minHeight = metres.reduce((low, height) => Math.min(low, height), metres[0] ?? 0);
  const maxHeight = metres.reduce((high, height) => Math.max(high, height), minHeight);
  const step = metresPerStep({ minHeight, maxHeight }) || 1;
  metres.forEach((height, vertex) => {
    vertices[vertex * VERTEX_STRIDE + HEIGHT] = Math.round((height - minHeight) / step);
  });
  const raised = { ...mesh, vertices, minHeight, maxHeight };
  return { ...raised, relief: measureRelief({ ...raised, indices: mesh.indices.subarray(0, mesh.surfaceIndexCount) }) };
}

function placeOf(vertices: Uint16Array, at: number, { west, south, east, north }: Rectangle): Place {
  return {
    lon: west + ((east - west) * vertices[at + U]) / QUANTIZED_MAX,
    lat: south + ((north - south) * vertices[at + V]) / QUANTIZED_MAX,
  };
}
