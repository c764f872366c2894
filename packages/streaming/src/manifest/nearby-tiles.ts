import { forEachTileNear, manifestTileAt, type Vec3 } from '@globe-tiles/core/internal';
import { BandedTile } from './banded-tile';
import type { FormStore } from './form-store';
import type { Survey } from './survey';

/** Metres that a camera may go before the index is searched again. */
const MARGIN = 16;

/** The tiles that a frame has to look at: those near a camera, and those that have yet to let go of something. */
export class NearbyTiles {
  tiles: BandedTile[] = [];

  /** Each is made when a camera first comes near it. */
  private readonly made = new Map<number, BandedTile>();
  private searchedFrom: readonly Vec3[] = [];
  private searchedRadius = NaN;
  private searches = 0;

  constructor(private readonly store: FormStore) {}

  at(index: number): BandedTile {
    let tile = this.made.get(index);
    if (!tile) this.made.set(index, (tile = new BandedTile(manifestTileAt(this.store.manifest, index), this.store)));
    return tile;
  }

  /** It is not in the index, as it may have no limit. */
  get shared(): BandedTile | undefined {
    const { count, index } = this.store.manifest;
    return count > index.order.length ? this.at(count - 1) : undefined;
  }

  /** Locates each of them. */
  update(survey: Survey): void {
    const { eyes, queryRadius } = survey;
    const isCovered = (eye: Vec3): boolean =>
      this.searchedFrom.some(({ x, y, z }) => Math.hypot(eye.x - x, eye.y - y, eye.z - z) <= MARGIN);
    if (queryRadius !== this.searchedRadius || !eyes.every(isCovered)) {
      const before = this.tiles;
      this.tiles = this.search(survey, MARGIN);
      this.searchedFrom = eyes;
      this.searchedRadius = queryRadius;
      for (const tile of before) {
        if (tile.foundIn === this.searches) continue;
        if (tile.shown || !tile.isQuiet) this.tiles.push(tile);
        else tile.locate(survey);
      }
    }
    for (const tile of this.tiles) tile.locate(survey);
  }

  search({ eyes, queryRadius }: Survey, margin: number): BandedTile[] {
    const found: BandedTile[] = [];
    const search = ++this.searches;
    function add(tile: BandedTile): void {
      if (tile.foundIn !== search) found.push(tile);
      tile.foundIn = search;
    }
    const { index } = this.store.manifest;
    for (const eye of eyes) forEachTileNear(index, eye, queryRadius, margin, (each) => add(this.at(each)));
    if (this.shared) add(this.shared);
    return found;
  }
}
