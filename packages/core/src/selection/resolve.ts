import type { Selection } from './select';

/** What resolving needs to know of the tiles in memory and of the last frame. */
export interface Residency<Tile> {
  /** The tile has geometry of its own. */
  hasContent(tile: Tile): boolean;
  /** All that the selection wants of the tile at this index is in memory, imagery included. */
  isComplete(index: number): boolean;
  /** Descendants of the tile were drawn in the last frame. */
  wasRefined(tile: Tile): boolean;
  /** The children of a tile that `wasRefined`, less those out of sight. */
  visibleChildren(tile: Tile): readonly Tile[];
}

export const NOT_WANTED = -1;

/**
 * Covers the visible ground exactly once with what there is, and loses no detail that is still wanted. `draw` gets
 * each tile with its index in the selection, or `NOT_WANTED`. A tile without content stands for its part of the
 * nearest ancestor that has some.
 */
export function resolve<Tile>(
  selection: Selection<Tile>,
  residency: Residency<Tile>,
  draw: (tile: Tile, index: number) => void,
): void {
  const { tiles, isWanted, end } = selection;

  function keep(tile: Tile): void {
    for (const child of residency.visibleChildren(tile)) {
      if (residency.wasRefined(child)) keep(child);
      else draw(child, NOT_WANTED);
    }
  }

  function isBestOfItsBranch(index: number): boolean {
    if (!residency.hasContent(tiles[index]) || residency.wasRefined(tiles[index])) return false;
    // A tile's bounds can be in sight when none of its ground is.
    let isAnyWanted = false;
    for (let below = index + 1; below < end[index]; below++) {
      if (residency.hasContent(tiles[below])) return false;
      isAnyWanted ||= isWanted[below];
    }
    return isAnyWanted;
  }

  for (let index = 0; index < selection.count;) {
    const tile = tiles[index];
    if (isWanted[index]) {
      if (residency.wasRefined(tile) && !residency.isComplete(index)) keep(tile);
      else draw(tile, index);
      index++;
    } else if (isBestOfItsBranch(index)) {
      draw(tile, NOT_WANTED);
      index = end[index];
    } else {
      index++;
    }
  }
}
