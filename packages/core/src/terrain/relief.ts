import type { Rectangle } from '../geodesy/coordinates';
import {
  HEIGHT,
  metresPerStep,
  RELIEF_CELLS,
  U,
  V,
  VERTEX_STRIDE,
  type HeightRange,
  type Relief,
  type Surface,
} from './terrain-mesh';

/** Takes u or v to its cell: 32768 / `RELIEF_CELLS` is 2¹¹. */
const CELL_SHIFT = 11;

/** Measures the triangles themselves, since the heights in a tile's header are often too wide or wrong. */
export function measureRelief(surface: Surface): Relief {
  const { vertices, indices, minHeight } = surface;
  const lows = new Int32Array(RELIEF_CELLS ** 2).fill(65535);
  const highs = new Int32Array(RELIEF_CELLS ** 2).fill(-1);
  for (let at = 0; at < indices.length; at += 3) {
    const a = indices[at] * VERTEX_STRIDE;
    const b = indices[at + 1] * VERTEX_STRIDE;
    const c = indices[at + 2] * VERTEX_STRIDE;
    const low = Math.min(vertices[a + HEIGHT], vertices[b + HEIGHT], vertices[c + HEIGHT]);
    const high = Math.max(vertices[a + HEIGHT], vertices[b + HEIGHT], vertices[c + HEIGHT]);
    const west = Math.min(vertices[a + U], vertices[b + U], vertices[c + U]) >> CELL_SHIFT;
    const east = Math.max(vertices[a + U], vertices[b + U], vertices[c + U]) >> CELL_SHIFT;
    const south = Math.min(vertices[a + V], vertices[b + V], vertices[c + V]) >> CELL_SHIFT;
    const north = Math.max(vertices[a + V], vertices[b + V], vertices[c + V]) >> CELL_SHIFT;
    for (let row = south; row <= north; row++) {
      for (let cell = row * RELIEF_CELLS + west; cell <= row * RELIEF_CELLS + east; cell++) {
        if (low < lows[cell]) lows[cell] = low;
        if (high > highs[cell]) highs[cell] = high;
      }
    }
  }

  const step = metresPerStep(surface);
  const relief = new Float32Array(2 * lows.length);
  for (let cell = 0; cell < lows.length; cell++) {
    const isBare = highs[cell] < 0;
    relief[2 * cell] = isBare ? minHeight : minHeight + lows[cell] * step;
    relief[2 * cell + 1] = isBare ? surface.maxHeight : minHeight + highs[cell] * step;
  }
  return relief;
}

const WHOLE_TILE: Rectangle = { west: 0, south: 0, east: 1, north: 1 };

/** The heights under a window, given as fractions of the tile. */
export function heightRangeIn(relief: Relief, { west, south, east, north }: Rectangle = WHOLE_TILE): HeightRange {
  let minHeight = Infinity;
  let maxHeight = -Infinity;
  for (let y = Math.floor(south * RELIEF_CELLS); y < Math.min(1, north) * RELIEF_CELLS; y++) {
    for (let x = Math.floor(west * RELIEF_CELLS); x < Math.min(1, east) * RELIEF_CELLS; x++) {
      minHeight = Math.min(minHeight, relief[2 * (y * RELIEF_CELLS + x)]);
      maxHeight = Math.max(maxHeight, relief[2 * (y * RELIEF_CELLS + x) + 1]);
    }
  }
  return { minHeight, maxHeight };
}
