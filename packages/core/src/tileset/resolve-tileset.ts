import type { Selection } from '../selection/select';
import { isPutOff } from './needs';
import type { TilesetTile } from './tile';
import type { TilesetTree } from './tileset-tree';

/** What resolving needs to know of the last frame, and of the room there is. */
export interface TilesetHistory {
  /** A tile that is in memory may be drawn in place of finer ones. */
  mayStandIn(tile: TilesetTile): boolean;
  wasDrawn(tile: TilesetTile): boolean;
  /** Descendants of the tile were drawn. */
  wasRefined(tile: TilesetTile): boolean;
}

/** How well a branch is drawn. The worst of its parts counts. */
const COVERED = 0;
const FAILED = 1;
const WAITING = 2;

/**
 * Fills `drawn` with the tiles to draw, from those in memory. `ADD` draws a tile with its children. `REPLACE` draws
 * it until its visible children are ready, looking through empty tiles and external tilesets.
 *
 * A mesh cannot be cut to the part that is missing. So where a tile must stand in for one child while finer detail
 * is on screen beside it, both are drawn: a brief overlap does less harm than a hole or a loss of detail.
 */
export function resolveTileset(
  tree: TilesetTree,
  selection: Selection<TilesetTile>,
  history: TilesetHistory,
  drawn: TilesetTile[],
): void {
  const { tiles, isWanted, end, count } = selection;

  function cover(index: number): number {
    const tile = tiles[index];
    const { status } = tile;
    const isShown = tile.hasContent && tree.isContentInSight(tile);
    if (isWanted[index]) {
      if (!isShown && isPutOff(selection, index)) return WAITING;
      if (!isShown && (tile.hasContent || status === 'ready')) return COVERED;
      if (isShown && tile.isDrawable) drawn.push(tile);
      if (status === 'ready' || keepChildren(tile)) return COVERED;
      return status === 'failed' ? FAILED : WAITING;
    }

    const start = drawn.length;
    let below = COVERED;
    for (let child = index + 1; child < end[index]; child = end[child]) below = Math.max(below, cover(child));
    if (!isShown) return below;
    if (tile.keepsContent) {
      if (tile.isDrawable) drawn.push(tile);
      return status === 'waiting' ? WAITING : status === 'ready' ? COVERED : below;
    }
    if (below === COVERED) return COVERED;
    // Above a failed tile this one is on its way, and an ancestor that is in memory serves until then.
    if (status !== 'ready') return status === 'waiting' ? WAITING : below;
    if (!history.mayStandIn(tile)) return below;
    const keepsDetail = below === WAITING ? history.wasRefined(tile) : isFarFiner(start, tile);
    if (!keepsDetail) drawn.length = start;
    drawn.push(tile);
    return COVERED;
  }

  /** Draws what was drawn below a tile, and returns whether that covers all of it that is in sight. */
  function keepChildren(tile: TilesetTile): boolean {
    if (!history.wasRefined(tile)) return false;
    let isCovered = true;
    for (const child of tile.children ?? []) {
      if (!tree.isTileInSight(child)) continue;
      const isKept = history.wasDrawn(child);
      if (isKept) drawn.push(child);
      const isBare = child.description.references.length === 0 && child.children?.length === 0;
      if (!keepChildren(child) && !isKept && !isBare) isCovered = false;
    }
    return isCovered;
  }

  /** A failed tile may hold its siblings back by one level for good, but not by more. */
  function isFarFiner(start: number, { level }: TilesetTile): boolean {
    for (let at = start; at < drawn.length; at++) if (drawn[at].level > level + 1) return true;
    return false;
  }

  drawn.length = 0;
  if (count > 0) cover(0);
}
