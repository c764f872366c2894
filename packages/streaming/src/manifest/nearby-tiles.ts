import { forEachTileNear, manifestTileAt, type Vec3 } from '@globe-tiles/core/internal';
import { BandedTile } from './banded-tile';
import type { FormStore } from './form-store';
import { Sleepers } from './sleepers';
import type { Survey } from './survey';

/** Metres that a camera may go before the index is searched again. */
const MARGIN = 32;

/** The tiles that a frame has to look at: those near a camera, and those that have yet to let go of something. */
export class NearbyTiles {
  tiles: BandedTile[] = [];
  /** Those of them that this frame has located. The others are as they were. */
  awake: BandedTile[] = [];
  readonly sleepers = new Sleepers();

  /** Each is made when a camera first comes near it. */
  private readonly made: (BandedTile | undefined)[];
  private slots: number[] = [];
  private searchedFrom: readonly Vec3[] = [];
  private searches = 0;
  private settings: Survey['settings'] | undefined;
  private costRevision = 0;

  constructor(private readonly store: FormStore) {
    this.made = new Array<BandedTile | undefined>(store.manifest.count);
  }

  /** It is not in the index, as it may have no limit. */
  get shared(): BandedTile | undefined {
    const { count, index } = this.store.manifest;
    return count > index.order.length ? this.at(count - 1) : undefined;
  }

  at(index: number): BandedTile {
    let tile = this.made[index];
    if (!tile) {
      tile = this.made[index] = new BandedTile(manifestTileAt(this.store.manifest, index), this.store);
      this.sleepers.add(tile);
    }
    return tile;
  }

  update(survey: Survey): void {
    const hasNewRules = survey.settings !== this.settings;
    const { revision } = this.store.costs;
    if (hasNewRules || revision !== this.costRevision) this.sleepers.wakeAll();
    this.settings = survey.settings;
    this.costRevision = revision;
    if (hasNewRules || !survey.eyes.every(this.isCovered)) this.searchAgain(survey);
    this.awake = this.sleepers.sift(this.slots, survey);
    for (const tile of this.awake) tile.locate(survey);
  }

  wakeAll(survey: Survey): void {
    if (this.awake.length === this.tiles.length) return;
    this.sleepers.wakeAll();
    this.update(survey);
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

  private searchAgain(survey: Survey): void {
    const before = this.tiles;
    this.tiles = this.search(survey, MARGIN);
    this.searchedFrom = survey.eyes;
    for (const tile of before) {
      if (tile.foundIn === this.searches) continue;
      if (tile.shown || !tile.isQuiet) {
        this.tiles.push(tile);
      } else {
        this.sleepers.wake(tile.slot);
        tile.locate(survey);
      }
    }
    this.slots = this.tiles.map(({ slot }) => slot);
  }

  private readonly isCovered = (eye: Vec3): boolean =>
    this.searchedFrom.some(({ x, y, z }) => Math.hypot(eye.x - x, eye.y - y, eye.z - z) <= MARGIN);
}
