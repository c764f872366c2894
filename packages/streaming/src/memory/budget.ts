import { meshBytes, type TerrainMesh } from '@globe-tiles/core/internal';
import { IMAGE_BYTES } from '../imagery/image-pixels';

export const DEFAULT_MEMORY_BUDGET = 512 * 2 ** 20;
export const MIN_MEMORY_BUDGET = 4 * 2 ** 20;
const MAX_TRANSIT_BYTES = 200e6;

/** Every WebGPU and WebGL 2 device allows this many layers in a texture, each at least 2048 pixels wide. */
const MAX_LAYERS = 256;
const MAX_SLOTS_PER_LAYER = 64;
/** Draw buffers need to be at least this much larger than their contents, so that they are seldom remade. */
const DRAW_BUFFER_SLACK = 1.25;

/** How a memory budget is divided. The cache has whatever the others leave unused. */
export interface BudgetShares {
  imageSlots: number;
  transitBytes: number;
  /** For the meshes that a view needs, and their copies in the draw buffers. */
  geometryBytes: number;
  /** Unused meshes are kept up to here even when they are old. */
  cacheSoftMark: number;
}

export function divideBudget(budget: number, hasImagery: boolean): BudgetShares {
  const affordable = hasImagery ? Math.min((0.6 * budget) / IMAGE_BYTES, MAX_LAYERS * MAX_SLOTS_PER_LAYER) : 0;
  const imageSlots = affordable - (affordable % slotsPerLayer(affordable));
  const transitBytes = Math.min(MAX_TRANSIT_BYTES, 0.1 * budget);
  const geometryBytes = budget - imageSlots * IMAGE_BYTES - transitBytes;
  return { imageSlots, transitBytes, geometryBytes, cacheSoftMark: 0.25 * budget };
}

/** The atlas grows by whole layers, each a square of slots. */
export function slotsPerLayer(imageSlots: number): number {
  let slots = 4;
  while (slots * MAX_LAYERS < imageSlots) slots *= 4;
  return slots;
}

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
