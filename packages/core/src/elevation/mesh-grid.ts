import type { Ellipsoid } from '../geodesy/ellipsoid';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { smoothCellCount } from '../terrain/mesh-smooth';
import { computeNormals } from '../terrain/normals';
import { createIndices, HEIGHT, metresPerStep, U, V, VERTEX_STRIDE, type Surface } from '../terrain/terrain-mesh';
import type { HeightGrid } from './height-grid';
import { simplifyGrid } from './simplify-grid';

/** A surface within `tolerance` metres of a grid's samples. It has a hole wherever they have no data. */
export function surfaceOfGrid(grid: HeightGrid, ellipsoid: Ellipsoid, tolerance: number): Surface {
  const { us, vs, rectangle } = grid;
  const width = us.length;
  // The slack keeps a block of exactly that span from being halved by rounding.
  const { heights, triangles } = simplifyGrid(grid, tolerance, 1.1 / smoothCellCount(rectangle));

  const vertexAt = new Int32Array(heights.length).fill(-1);
  const samples: number[] = [];
  let minHeight = triangles.length > 0 ? Infinity : 0;
  let maxHeight = triangles.length > 0 ? -Infinity : 0;
  for (const sample of triangles) {
    if (vertexAt[sample] >= 0) continue;
    vertexAt[sample] = samples.push(sample) - 1;
    minHeight = Math.min(minHeight, heights[sample]);
    maxHeight = Math.max(maxHeight, heights[sample]);
  }

  const step = metresPerStep({ minHeight, maxHeight }) || 1;
  const vertices = new Uint16Array(samples.length * VERTEX_STRIDE);
  const facing = new Float64Array(samples.length * 3);
  samples.forEach((sample, vertex) => {
    const column = sample % width;
    const row = (sample - column) / width;
    vertices[vertex * VERTEX_STRIDE + U] = Math.round(us[column] * QUANTIZED_MAX);
    vertices[vertex * VERTEX_STRIDE + V] = Math.round(vs[row] * QUANTIZED_MAX);
    vertices[vertex * VERTEX_STRIDE + HEIGHT] = Math.round((heights[sample] - minHeight) / step);
    facing[3 * vertex] = -slopeAt(grid.heights, sample, 1, us, column);
    facing[3 * vertex + 1] = -slopeAt(grid.heights, sample, width, vs, row);
    facing[3 * vertex + 2] = step * QUANTIZED_MAX;
  });
  const indices = createIndices(samples.length, triangles.length);
  for (let at = 0; at < indices.length; at++) indices[at] = vertexAt[triangles[at]];

  const surface: Surface = { vertices, indices, minHeight, maxHeight, waterMask: undefined };
  computeNormals(surface, ellipsoid, rectangle, facing);
  return surface;
}

/** Metres per tile, between the samples to each side. Where one is lacking, the sample itself stands in. */
function slopeAt(heights: Float32Array, sample: number, stride: number, shares: Float64Array, index: number): number {
  const back = index > 0 && !Number.isNaN(heights[sample - stride]) ? 1 : 0;
  const ahead = index + 1 < shares.length && !Number.isNaN(heights[sample + stride]) ? 1 : 0;
  const rise = heights[sample + ahead * stride] - heights[sample - back * stride];
  return rise && rise / (shares[index + ahead] - shares[index - back]);
}
