import type { Selection } from '../selection/select';
import type { TilesetTile } from './tile';
import type { TilesetTree } from './tileset-tree';

/**
 * - `links`: only the files that lead to more tiles.
 * - `stand-in`: its content too, for an early picture or in place of a tile that failed.
 * - `drawn`: its content too, which the view wants.
 */
export type TileNeed = 'links' | 'stand-in' | 'drawn';

/** Of the levels above the wanted one, the top and every third below it are loaded for an early picture. */
const EARLY_STRIDE = 3;
/** An early picture is not worth its bytes unless the wanted tiles are at least this many levels below it. */
const EARLY_LEAD = 2;

/** The tile is too coarse, but the frame had no time to make its children. */
export function isPutOff({ tiles, isFineEnough }: Selection<TilesetTile>, index: number): boolean {
  return !isFineEnough[index] && !tiles[index].children;
}

/** Says what is needed of each selected tile that refers to any file. It does not depend on what is in memory. */
export function forEachNeed(
  tree: TilesetTree,
  selection: Selection<TilesetTile>,
  need: (tile: TilesetTile, need: TileNeed, index: number) => void,
): void {
  const { tiles, isWanted, isFineEnough, end, count } = selection;
  /** Tiles that failed, and that no tile visited so far stands in for. */
  let holes = 0;

  /** `depth` counts the levels of content above. Returns those from here down. */
  function visit(index: number, depth: number): number {
    const tile = tiles[index];
    const { hasContent } = tile;
    const holesBefore = holes;
    const isReplaced = hasContent && (!isWanted[index] || isPutOff(selection, index)) && !tile.keepsContent;
    let height = 0;
    for (let child = index + 1; child < end[index]; child = end[child]) {
      height = Math.max(height, visit(child, isReplaced ? depth + 1 : depth));
    }
    if (tile.description.references.length === 0) return height;

    const hasFailed = tile.status === 'failed';
    const isEarly = depth === 0 || (depth % EARLY_STRIDE === 0 && height >= EARLY_LEAD);
    if (!hasContent || !tree.isContentInSight(tile)) need(tile, 'links', index);
    else if (!isReplaced) need(tile, 'drawn', index);
    else need(tile, isEarly || holes > holesBefore ? 'stand-in' : 'links', index);

    if (hasFailed && isWanted[index]) holes++;
    else if (hasContent && !hasFailed) holes = holesBefore;
    // Below a subtree that is too coarse and has not loaded, there are more levels to come.
    if (!hasContent) return isWanted[index] && !isFineEnough[index] ? EARLY_LEAD : height;
    return height + 1;
  }

  if (count > 0) visit(0, 0);
}
