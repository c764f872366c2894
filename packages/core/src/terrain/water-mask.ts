import type { Rectangle } from '../geodesy/coordinates';

const SIZE = 256;

/** The part of a mask under a window, given as fractions of the tile. A part that is all alike shrinks to one byte. */
export function cutWaterMask(mask: Uint8Array, { west, south, east, north }: Rectangle): Uint8Array {
  if (mask.length === 1) return mask.slice();
  const texelAt = (share: number): number => Math.min(SIZE - 1, Math.floor(share * SIZE));
  const columns = Array.from({ length: SIZE }, (_, column) => texelAt(west + ((east - west) * (column + 0.5)) / SIZE));
  const part = new Uint8Array(SIZE * SIZE);
  const first = mask[texelAt(1 - north) * SIZE + columns[0]];
  let isUniform = true;
  for (let row = 0, previous = -1; row < SIZE; row++) {
    const sourceRow = texelAt(1 - north + ((north - south) * (row + 0.5)) / SIZE);
    if (sourceRow === previous) {
      part.copyWithin(row * SIZE, (row - 1) * SIZE, row * SIZE);
      continue;
    }
    previous = sourceRow;
    for (let column = 0; column < SIZE; column++) {
      const water = (part[row * SIZE + column] = mask[sourceRow * SIZE + columns[column]]);
      if (water !== first) isUniform = false;
    }
  }
  return isUniform ? Uint8Array.of(first) : part;
}
