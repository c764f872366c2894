import { MOON } from '@globe-tiles/three';
import { MathUtils } from 'three';

/** Metres across the cells of the largest craters. Each size after that is a third of the last. */
const LARGEST_CELL = 30_000;
const SIZES = 8;

/**
 * Generated craters: this is not the Moon's real relief. Space is cut into cubes with a ball in each, and where the
 * surface cuts a ball there is a bowl with a raised rim. That has no seam and no pole.
 */
export function craterHeight(lon: number, lat: number): number {
  const { x, y, z } = MOON.geodeticToEcef({ lon, lat });
  let height = 0;
  for (let size = 0, cell = LARGEST_CELL; size < SIZES; size++, cell /= 3) {
    // Two lattices, out of step, hide each other's rows.
    height += cell * craterIn(x / cell + 0.13, y / cell + 0.29, z / cell + 0.41, size);
    height += cell * craterIn((0.8 * x - 0.6 * y) / cell, z / cell + 0.7, (0.6 * x + 0.8 * y) / cell, size + SIZES);
  }
  return height;
}

/** In cells. A crater and its apron stay inside their cell, so neighbours need not be asked. */
function craterIn(x: number, y: number, z: number, lattice: number): number {
  const [i, j, k] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const seed = Math.imul(i, 73856093) ^ Math.imul(j, 19349663) ^ Math.imul(k, 83492791) ^ lattice;
  const random = (draw: number): number => MathUtils.seededRandom(seed + 7919 * draw);
  const reach = 0.25 + 0.25 * random(0);
  const offset = (within: number, draw: number): number => within - reach - (1 - 2 * reach) * random(draw);
  const radii = (1.8 * Math.hypot(offset(x - i, 1), offset(y - j, 2), offset(z - k, 3))) / reach;
  if (radii >= 1.8) return 0;
  const bowl = MathUtils.smoothstep(radii, 0.15, 1.05) - 1;
  const rim = 0.3 * MathUtils.smoothstep(radii, 0.5, 1) * (1 - MathUtils.smoothstep(radii, 1, 1.8));
  return reach * (0.04 + 0.1 * random(4)) * (bowl + rim);
}
