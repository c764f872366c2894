import { invalid } from '../content/checks';

/** One byte of a block stands for at most this many. */
export const LZ4_BEST_RATIO = 255;
/** Shorter runs are copied faster by a loop than by a call. */
const LONG_RUN = 32;

/** Expands one raw LZ4 block, which must give exactly `length` bytes. */
export function expandLz4(block: Uint8Array, length: number, name: string): Uint8Array {
  const corrupt = (reason: string): Error => invalid(`${name} is corrupt LZ4: ${reason}.`);
  const plain = new Uint8Array(length);
  let from = 0;
  let to = 0;
  function runLength(first: number): number {
    let total = first;
    for (let more = first === 15; more; more = block[from++] === 255) {
      if (from >= block.length) throw corrupt('it ends inside a length');
      total += block[from];
    }
    return total;
  }

  while (from < block.length) {
    const token = block[from++];
    const literals = runLength(token >> 4);
    if (from + literals > block.length) throw corrupt('it ends inside a run of literals');
    if (to + literals > length) throw corrupt(`it gives more than the stated ${length} bytes`);
    if (literals < LONG_RUN) for (let at = 0; at < literals; at++) plain[to + at] = block[from + at];
    else plain.set(block.subarray(from, from + literals), to);
    from += literals;
    to += literals;
    if (from === block.length) break;

    if (from + 2 > block.length) throw corrupt('it ends inside an offset');
    const start = to - (block[from++] | (block[from++] << 8));
    if (start === to || start < 0) throw corrupt('a match starts outside what it has given');
    const end = to + 4 + runLength(token & 15);
    if (end > length) throw corrupt(`it gives more than the stated ${length} bytes`);
    if (end - to < LONG_RUN) for (let at = start; to < end;) plain[to++] = plain[at++];
    // A match may overlap itself. Each pass then doubles the pattern.
    for (; to < end; to += Math.min(to - start, end - to))
      plain.copyWithin(to, start, start + Math.min(to - start, end - to));
  }
  if (to !== length) throw corrupt(`it gives ${to} bytes, not the stated ${length}`);
  return plain;
}
