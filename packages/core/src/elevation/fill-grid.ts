import { clamp, shareOf, type Rectangle } from '../geodesy/coordinates';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { HEIGHT, metresPerStep, U, V, VERTEX_STRIDE, type TerrainMesh } from '../terrain/terrain-mesh';
import { evenShares, type HeightGrid } from './height-grid';

/** A mesh, and the ground that it is a mesh of. */
export interface PlacedMesh {
  mesh: TerrainMesh;
  rectangle: Rectangle;
}

/** A cell is then about as wide as its level's error. */
const RESAMPLED_SIDE = 257;
/** A sample this many steps outside a mesh's tile is on its border, but for rounding. */
const BORDER_STEPS = 0.01;

/** A grid with no data yet, fine enough to take the shape of any mesh of its level. */
export function emptyGrid(rectangle: Rectangle): HeightGrid {
  const shares = evenShares(RESAMPLED_SIDE);
  return { rectangle, us: shares, vs: shares, heights: new Float32Array(RESAMPLED_SIDE ** 2).fill(NaN), apron: 0 };
}

/** Gives each sample that has no data the height of the first mesh that covers it. Any projection will do. */
export function fillGrid(grid: HeightGrid, meshes: readonly PlacedMesh[]): HeightGrid {
  const heights = grid.heights.slice();
  for (const { mesh, rectangle } of meshes) {
    const { west, south, east, north } = shareOf(rectangle, grid.rectangle);
    paint(mesh, inSteps(grid.us, west, east), inSteps(grid.vs, south, north), heights);
  }
  return { ...grid, heights };
}

/** Puts what is left with no data on the ellipsoid. The apron is left alone, so that it tilts no normals. */
export function groundGrid(grid: HeightGrid): HeightGrid {
  const { us, vs, apron } = grid;
  const heights = grid.heights.slice();
  for (let row = apron; row < vs.length - apron; row++) {
    for (let at = row * us.length + apron; at < (row + 1) * us.length - apron; at++) heights[at] ||= 0;
  }
  return { ...grid, heights };
}

function inSteps(shares: Float64Array, start: number, end: number): Float64Array {
  return shares.map((share) => {
    const steps = (start + share * (end - start)) * QUANTIZED_MAX;
    const inside = clamp(steps, 0, QUANTIZED_MAX);
    return Math.abs(steps - inside) < BORDER_STEPS ? inside : steps;
  });
}

function paint(mesh: TerrainMesh, us: Float64Array, vs: Float64Array, heights: Float32Array): void {
  const { vertices, indices, minHeight } = mesh;
  const step = metresPerStep(mesh);
  for (let at = 0; at < mesh.surfaceIndexCount; at += 3) {
    const a = indices[at] * VERTEX_STRIDE;
    const b = indices[at + 1] * VERTEX_STRIDE;
    const c = indices[at + 2] * VERTEX_STRIDE;
    const [uA, uB, uC] = [vertices[a + U], vertices[b + U], vertices[c + U]];
    const [vA, vB, vC] = [vertices[a + V], vertices[b + V], vertices[c + V]];
    const area = (uB - uA) * (vC - vA) - (uC - uA) * (vB - vA);
    if (area === 0) continue;
    const firstColumn = firstFrom(us, Math.min(uA, uB, uC));
    const [east, north] = [Math.max(uA, uB, uC), Math.max(vA, vB, vC)];
    for (let row = firstFrom(vs, Math.min(vA, vB, vC)); row < vs.length && vs[row] <= north; row++) {
      for (let column = firstColumn; column < us.length && us[column] <= east; column++) {
        const sample = row * us.length + column;
        const ofB = ((us[column] - uA) * (vC - vA) - (uC - uA) * (vs[row] - vA)) / area;
        const ofC = ((uB - uA) * (vs[row] - vA) - (us[column] - uA) * (vB - vA)) / area;
        const ofA = 1 - ofB - ofC;
        if (Math.min(ofA, ofB, ofC) < -1e-9 || !Number.isNaN(heights[sample])) continue;
        const steps = ofA * vertices[a + HEIGHT] + ofB * vertices[b + HEIGHT] + ofC * vertices[c + HEIGHT];
        heights[sample] = minHeight + steps * step;
      }
    }
  }
}

/** The index of the first value that is not below `least`. */
function firstFrom(sorted: Float64Array, least: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
