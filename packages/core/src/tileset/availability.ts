/** The same for every element, or one bit for each, least significant first. */
export type Availability = boolean | Uint8Array;

/** Indices may pass 2³², where the bit operators stop. */
export function isAvailable(availability: Availability, index: number): boolean {
  if (typeof availability === 'boolean') return availability;
  return ((availability[Math.floor(index / 8)] >> (index % 8)) & 1) === 1;
}

/** For each byte of a bitstream, how many bits are set in those before it. */
export function runningCounts(bits: Uint8Array): Uint32Array {
  const counts = new Uint32Array(bits.length);
  for (let at = 1; at < bits.length; at++) counts[at] = counts[at - 1] + bitCount(bits[at - 1]);
  return counts;
}

/** How many elements before `index` are available. */
export function availableBefore(bits: Uint8Array, counts: Uint32Array, index: number): number {
  const at = Math.floor(index / 8);
  return counts[at] + bitCount(bits[at] & ((1 << (index % 8)) - 1));
}

function bitCount(byte: number): number {
  let count = 0;
  for (; byte; byte &= byte - 1) count++;
  return count;
}
