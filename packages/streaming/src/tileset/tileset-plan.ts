import {
  forEachNeed,
  select,
  Selection,
  type Lookout,
  type TileNeed,
  type TilesetTile,
  type TilesetTree,
} from '@globe-tiles/core/internal';
import { Needs } from '../frame/needs';
import { Priority } from '../scheduling/load';
import type { ContentLoad } from './content-load';
import type { ContentStore } from './content-store';

/** What a set of views needs of a tileset, at one level of detail. */
export class TilesetPlan {
  readonly selection = new Selection<TilesetTile>();
  /** Their priorities hold until another plan is made. */
  loads = new Needs<ContentLoad>();
  /** The tiles to draw once all is loaded. */
  wanted: TilesetTile[] = [];
  lookouts: readonly Lookout[] = [];
  bytes = 0;
  triangles = 0;

  constructor(private readonly store: ContentStore) {}

  clear(): void {
    this.selection.count = this.selection.wantedCount = 0;
    this.loads = new Needs();
    this.wanted = [];
    this.bytes = this.triangles = 0;
  }

  /** Returns false, with the plan unfinished, if it takes more than `maxTiles` tiles. */
  make(tree: TilesetTree, lookouts: readonly Lookout[], errorScale: number, maxTiles: number): boolean {
    this.clear();
    this.lookouts = tree.lookouts = lookouts;
    // Even the coarsest plan goes through tiles whose error counts as infinite.
    const options = { errorScale: Math.min(errorScale, Number.MAX_VALUE), maxTiles };
    if (!select(tree, lookouts, options, this.selection)) return false;
    forEachNeed(tree, this.selection, this.need);
    return true;
  }

  private readonly need = (tile: TilesetTile, need: TileNeed, index: number): void => {
    const prominence = this.selection.prominence[index];
    if (need === 'drawn') this.wanted.push(tile);
    for (const load of this.store.loadsOf(tile)) {
      if (need === 'links' && !load.isLink) continue;
      let priority = Priority.onScreen + prominence;
      if (load.isLink) priority = Priority.scout + prominence / 2;
      else if (need === 'stand-in') priority = Priority.earlyPicture + 1 / (tile.level + 2);
      this.loads.add(load, priority);
      if (load.state === 'unavailable') continue;
      const { bytes, triangles } = load.expectedCost;
      this.bytes += bytes;
      if (need === 'drawn') this.triangles += triangles;
    }
  };
}
