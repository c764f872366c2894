import { RADIANS_PER_DEGREE, type Place } from '../geodesy/coordinates';

/** A square of one of the six faces of the S2 cube. `i` and `j` run from 0 to 2^level − 1. */
export interface S2Cell {
  face: number;
  level: number;
  i: number;
  j: number;
}

const DEEPEST_LEVEL = 30;
/** By the Hilbert curve's orientation, the quadrant at each of its four steps. */
const QUADRANTS = [0, 1, 3, 2, 0, 2, 3, 1, 3, 2, 0, 1, 3, 1, 0, 2];
const TURNS = [1, 0, 0, 3];

export function cellOfToken(token: unknown): S2Cell | undefined {
  if (typeof token !== 'string' || !/^[\da-f]{1,16}$/i.test(token)) return undefined;
  return cellOfId(BigInt(`0x${token.padEnd(16, '0')}`));
}

/** An id is three bits of face, two for each level, a one, and then zeros. */
export function cellOfId(id: bigint): S2Cell | undefined {
  const bits = id.toString(2).padStart(64, '0');
  const face = parseInt(bits.slice(0, 3), 2);
  const level = (bits.lastIndexOf('1') - 3) / 2;
  if (!(face <= 5 && Number.isInteger(level) && level >= 0 && level <= DEEPEST_LEVEL)) return undefined;
  let [i, j, orientation] = [0, 0, face % 2];
  for (let at = 3; at < 3 + 2 * level; at += 2) {
    const step = parseInt(bits.slice(at, at + 2), 2);
    const quadrant = QUADRANTS[4 * orientation + step];
    i = 2 * i + (quadrant >> 1);
    j = 2 * j + (quadrant & 1);
    orientation ^= TURNS[step];
  }
  return { face, level, i, j };
}

/** `across` and `along` run from 0 to 1 over the cell. The sphere's angles serve as geodetic ones. */
export function placeInCell({ face, level, i, j }: S2Cell, across: number, along: number): Place {
  const u = onCube((i + across) / 2 ** level);
  const v = onCube((j + along) / 2 ** level);
  const [x, y, z] = [
    [1, u, v],
    [-u, 1, v],
    [-u, -v, 1],
    [-1, -v, -u],
    [v, -1, -u],
    [v, u, -1],
  ][face];
  return { lon: Math.atan2(y, x) / RADIANS_PER_DEGREE, lat: Math.atan2(z, Math.hypot(x, y)) / RADIANS_PER_DEGREE };
}

function onCube(share: number): number {
  return share >= 0.5 ? (4 * share * share - 1) / 3 : (1 - 4 * (1 - share) ** 2) / 3;
}
