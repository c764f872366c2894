import type { BufferAttribute } from 'three';

/** A mesh that is not drawn sends nothing, so its ranges would pile up. */
const MAX_RANGES = 32;

/** Has `count` items from `first` sent to the GPU when the attribute is next drawn. */
export function markChanged(attribute: BufferAttribute, first: number, count: number): void {
  if (count === 0) return;
  let start = first * attribute.itemSize;
  let end = start + count * attribute.itemSize;
  const ranges = attribute.updateRanges;
  const takesAll = ranges.length >= MAX_RANGES;
  for (let at = ranges.length - 1; at >= 0; at--) {
    const range = ranges[at];
    if (!takesAll && (range.start > end || range.start + range.count < start)) continue;
    start = Math.min(start, range.start);
    end = Math.max(end, range.start + range.count);
    ranges.splice(at, 1);
  }
  attribute.addUpdateRange(start, end - start);
  attribute.needsUpdate = true;
}
