import { mix } from '../../packages/earth/bake/grid';

/** Repeatable value noise of about −1 to 1, with features from one unit across down by halves. */
export function noise(x: number, y: number, octaves: number): number {
  let sum = 0;
  for (let octave = 0, weight = 0.75; octave < octaves; octave++, weight *= 0.62) {
    sum += weight * smoothLattice(x, y);
    // Turning each octave keeps the lattices from lining up.
    const turned = 1.6 * x - 1.2 * y + 17;
    y = 1.2 * x + 1.6 * y + 5;
    x = turned;
  }
  return sum;
}

function smoothLattice(x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const across = ease(x - column);
  const south = mix(hash(column, row), hash(column + 1, row), across);
  const north = mix(hash(column, row + 1), hash(column + 1, row + 1), across);
  return mix(south, north, ease(y - row));
}

function ease(t: number): number {
  return t * t * (3 - 2 * t);
}

function hash(column: number, row: number): number {
  const bits = Math.imul(column, 0x27d4eb2d) ^ Math.imul(row, 0x165667b1);
  const mixed = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) / 2 ** 31;
}
