import type { HeightGrid } from './height-grid';

/** The first and last column and row of a part of a grid. */
type Block = [west: number, south: number, east: number, north: number];

export interface Simplified {
  /** The grid's heights, with its border straightened between the samples that are kept. */
  heights: Float32Array;
  /** Three samples to a triangle, counter-clockwise. Cells with no data have none. */
  triangles: number[];
}

/**
 * Triangulates a grid to within `tolerance` metres of every sample, with no side wider than `maxSpan` of the tile
 * unless one cell is. Blocks are halved until each is nearly a plane. Half of the tolerance goes to the border, which
 * is simplified from its own samples alone, so that the tile next door comes to the same line.
 */
export function simplifyGrid(grid: HeightGrid, tolerance: number, maxSpan: number): Simplified {
  const { us, vs, apron } = grid;
  const width = us.length;
  const heights = grid.heights.slice();
  const isKept = new Uint8Array(heights.length);
  const blocks: Block[] = [];

  function straighten(start: number, stride: number, shares: Float64Array, from: number, to: number): void {
    const first = heights[start + from * stride];
    const slope = (heights[start + to * stride] - first) / (shares[to] - shares[from]);
    const onLine = (at: number): number => first + slope * (shares[at] - shares[from]);
    let isStraight = to - from === 1 || shares[to] - shares[from] <= maxSpan;
    for (let at = from + 1; isStraight && at < to; at++) {
      isStraight = Math.abs(heights[start + at * stride] - onLine(at)) <= tolerance / 2;
    }
    if (isStraight) {
      for (let at = from + 1; at < to; at++) heights[start + at * stride] = onLine(at);
      return;
    }
    const middle = (from + to) >> 1;
    isKept[start + middle * stride] = 1;
    straighten(start, stride, shares, from, middle);
    straighten(start, stride, shares, middle, to);
  }

  /** If the samples lie in a slab, so does any triangle between them. */
  function isSlab(west: number, south: number, east: number, north: number): boolean {
    const diagonal = heights[north * width + east] - heights[south * width + west];
    const otherDiagonal = heights[south * width + east] - heights[north * width + west];
    if (east - west === 1 && north - south === 1) return !Number.isNaN(diagonal + otherDiagonal);
    if (east - west > 1 && us[east] - us[west] > maxSpan) return false;
    if (north - south > 1 && vs[north] - vs[south] > maxSpan) return false;
    const eastward = (diagonal + otherDiagonal) / 2 / (us[east] - us[west]);
    const northward = (diagonal - otherDiagonal) / 2 / (vs[north] - vs[south]);
    let low = Infinity;
    let high = -Infinity;
    for (let row = south; row <= north; row++) {
      for (let column = west; column <= east; column++) {
        const rest = heights[row * width + column] - eastward * us[column] - northward * vs[row];
        low = Math.min(low, rest);
        high = Math.max(high, rest);
      }
      if (!(high - low <= tolerance / 2)) return false;
    }
    return true;
  }

  function halve(west: number, south: number, east: number, north: number): void {
    if (isSlab(west, south, east, north)) {
      blocks.push([west, south, east, north]);
      isKept[south * width + west] = isKept[south * width + east] = 1;
      isKept[north * width + west] = isKept[north * width + east] = 1;
    } else if (east - west > 1 && (north - south === 1 || us[east] - us[west] >= vs[north] - vs[south])) {
      halve(west, south, (west + east) >> 1, north);
      halve((west + east) >> 1, south, east, north);
    } else if (north - south > 1) {
      halve(west, south, east, (south + north) >> 1);
      halve(west, (south + north) >> 1, east, north);
    }
  }

  const lastColumn = width - 1 - apron;
  const lastRow = vs.length - 1 - apron;
  for (const row of [apron, lastRow]) straighten(row * width, 1, us, apron, lastColumn);
  for (const column of [apron, lastColumn]) straighten(column, width, vs, apron, lastRow);
  halve(apron, apron, lastColumn, lastRow);

  const triangles: number[] = [];
  for (const block of blocks) triangulate(block, isKept, width, triangles);
  return { heights, triangles };
}

/** Zips the two ways round a block together, through every sample that a neighbouring block has kept on them. */
function triangulate([west, south, east, north]: Block, isKept: Uint8Array, width: number, triangles: number[]): void {
  const across = east - west;
  const up = north - south;
  const start = south * width + west;
  const end = across + up;
  const bySouth = (step: number): number => start + (step <= across ? step : across + (step - across) * width);
  const byWest = (step: number): number => start + (step <= up ? step * width : up * width + step - up);
  function next(way: (step: number) => number, step: number): number {
    while (!isKept[way(++step)]);
    return step;
  }

  let right = next(bySouth, 0);
  let left = next(byWest, 0);
  triangles.push(start, bySouth(right), byWest(left));
  for (;;) {
    const nextRight = next(bySouth, right);
    const nextLeft = next(byWest, left);
    const goesRight = nextRight <= nextLeft;
    triangles.push(bySouth(right), goesRight ? bySouth(nextRight) : byWest(nextLeft), byWest(left));
    if (nextRight === end && nextLeft === end) return;
    if (goesRight) right = nextRight;
    else left = nextLeft;
  }
}
