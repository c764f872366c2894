import { meshBytes, type TerrainMesh } from '@globe-tiles/core/internal';

/** Draw buffers need to be this much larger than their contents, so that they are seldom remade. */
const DRAW_BUFFER_SLACK = 1.25;
/** Two covers of each layer, in a table with a CPU and a GPU copy and room to grow. */
export const TABLE_BYTES_PER_LAYER = 2560;

/** What one mesh costs. It is remembered after the mesh is evicted, so that plans do not swing. */
export interface MeshCost {
  bytes: number;
  /** In the draw buffers, which have a CPU and a GPU copy and 32-bit indices. */
  drawBytes: number;
  triangles: number;
}

/** Rounding up to whole chunks of the draw buffers, and a row of the tile table. */
const DRAW_OVERHEAD = 2048;

export function costOf(mesh: TerrainMesh): MeshCost {
  const drawBytes = 2 * DRAW_BUFFER_SLACK * (mesh.vertices.byteLength + 4 * mesh.indices.length + DRAW_OVERHEAD);
  return { bytes: meshBytes(mesh), drawBytes, triangles: mesh.indices.length / 3 };
}

/** A grid of 33 × 33. */
export const TYPICAL_MESH_COST: MeshCost = { bytes: 31_000, drawBytes: 111_000, triangles: 2304 };
