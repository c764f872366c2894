import { resolveTileset, type TilesetHistory, type TilesetTile, type TilesetTree } from '@globe-tiles/core/internal';
import type { Demand } from '../frame/tile-stream';
import type { ContentLoad } from './content-load';
import type { ContentStore } from './content-store';
import { StagedUploads } from './staged-uploads';
import type { TilesetPlan } from './tileset-plan';
import type { TileLook } from './tileset-target';

export interface ShownTile extends TileLook {
  tile: TilesetTile;
  /** Left out unless it is fading. */
  fadeStart: number | undefined;
}

/** The tiles of one tileset that are on screen, and the fades between its levels. */
export class DrawnTileset {
  readonly shown = new Map<TilesetTile, ShownTile>();
  isFading = false;

  private readonly tiles: TilesetTile[] = [];
  /** Counts the updates. Tiles carry it as `drawnIn` and `refinedIn`. */
  private round = 0;

  private readonly uploads: StagedUploads;

  constructor(private readonly store: ContentStore) {
    this.uploads = new StagedUploads(store);
  }

  update(tree: TilesetTree, plan: TilesetPlan, allowance: Demand): void {
    const { shown } = this;
    const { clock, settings } = this.store.services;
    tree.lookouts = plan.lookouts;
    for (const history of this.histories()) {
      resolveTileset(tree, plan.selection, history, this.tiles);
      if (this.fits(this.tiles, plan, allowance)) break;
    }
    const tiles = this.stageUploads(plan, allowance);

    const last = this.round++;
    const now = clock.now();
    const fades = settings.fadeDuration > 0;
    for (const tile of tiles) {
      const fadeStart = fades ? now : undefined;
      if (tile.drawnIn !== last)
        shown.set(tile, { tile, fadeStart, from: 0, to: 1, isLeaving: false, isBackdrop: false });
      this.mark(tile);
    }
    let isAnyLeaving = false;
    for (const entry of shown.values()) {
      if (entry.tile.drawnIn === this.round) continue;
      if (!entry.isLeaving && fades && isReplaced(entry.tile, this.round))
        Object.assign(entry, { fadeStart: now, isLeaving: true });
      if (entry.isLeaving) isAnyLeaving = true;
      else this.remove(entry);
    }

    const hasRoom = !isAnyLeaving || this.fits(shown.keys(), plan, allowance);
    for (const entry of shown.values()) this.advance(entry, hasRoom && fades ? now : Infinity);
    this.isFading = false;
    for (const entry of shown.values()) {
      if (entry.to < 1 && !this.isBacked(entry, tree)) Object.assign(entry, { fadeStart: undefined, to: 1 });
      this.isFading ||= entry.fadeStart !== undefined;
      this.show(entry);
    }
  }

  /** Tells the cache what is on screen. */
  hold(): void {
    for (const tile of this.shown.keys()) for (const load of this.store.loadsOf(tile)) load.use();
  }

  clear(): void {
    this.uploads.rest();
    for (const entry of this.shown.values()) this.remove(entry);
    this.tiles.length = 0;
    this.round++;
    this.isFading = false;
  }

  /** Gives the tiles to draw. Where there is no room for what large tiles replace, they go to the GPU at once. */
  private stageUploads(plan: TilesetPlan, allowance: Demand): TilesetTile[] {
    const { tiles, uploads, shown, round } = this;
    uploads.rest();
    const meanwhile = uploads.withStandIns(
      tiles,
      () => new Set([...shown.keys()].filter(({ drawnIn }) => drawnIn === round)),
    );
    if (!meanwhile || !this.fits(meanwhile, plan, allowance)) return tiles;
    uploads.advance(tiles);
    return meanwhile;
  }

  /** The ways to choose stand-ins, from the one that looks best to the one that needs least memory. */
  private histories(): TilesetHistory[] {
    const { round, store } = this;
    const afresh = { wasDrawn: () => false, wasRefined: () => false };
    return [
      {
        wasDrawn: (tile) => tile.drawnIn === round,
        wasRefined: (tile) => tile.refinedIn === round,
        mayStandIn: () => true,
      },
      { ...afresh, mayStandIn: () => true },
      { ...afresh, mayStandIn: (tile) => store.loadsOf(tile).every((load) => load.plannedIn === store.services.frame) },
    ];
  }

  private fits(tiles: Iterable<TilesetTile>, plan: TilesetPlan, allowance: Demand): boolean {
    const { frame } = this.store.services;
    let [count, bytes, triangles] = [0, 0, 0];
    let isAllWanted = true;
    for (const tile of tiles) {
      count++;
      isAllWanted &&= tile.wantedIn === frame;
      for (const load of this.store.loadsOf(tile)) {
        triangles += load.drawable?.triangles ?? 0;
        if (load.plannedIn !== frame) bytes += residentBytes(load);
      }
    }
    if (isAllWanted) return true;
    if (count > allowance.tiles || triangles > allowance.triangles) return false;
    if (bytes + plan.bytes <= allowance.bytes) return true;
    for (const load of plan.loads.tiles) bytes += residentBytes(load);
    return bytes <= allowance.bytes;
  }

  private mark(tile: TilesetTile): void {
    const { round } = this;
    tile.drawnIn = round;
    for (let above = tile.parent; above && above.refinedIn !== round; above = above.parent) above.refinedIn = round;
  }

  /** Both sides of a change start together, so that at every moment they share the pixels between them. */
  private advance(entry: ShownTile, now: number): void {
    const { tile, fadeStart, isLeaving } = entry;
    const progress =
      fadeStart === undefined ? 1 : Math.min(1, (now - fadeStart) / this.store.services.settings.fadeDuration);
    if (progress === 1 && isLeaving) return this.remove(entry);
    if (progress === 1) entry.fadeStart = undefined;
    entry.from = isLeaving ? progress : 0;
    entry.to = isLeaving ? 1 : progress;
    if (!isLeaving) entry.isBackdrop = tile.refinedIn === this.round && !tile.keepsContent;
  }

  /** A tile may go on fading in only while the pixels that it leaves out are drawn by others, wherever it is seen. */
  private isBacked({ tile, to }: ShownTile, tree: TilesetTree): boolean {
    const { shown } = this;
    const drawsTheRest = (entry: ShownTile | undefined): boolean =>
      entry !== undefined && (entry.isLeaving || entry.isBackdrop) && entry.from <= to && entry.to === 1;
    for (let above = tile.parent; above; above = above.parent) {
      if (!above.keepsContent && drawsTheRest(shown.get(above))) return true;
    }
    function isCoveredBelow({ children = [] }: TilesetTile): boolean {
      const inSight = children.filter((child) => tree.isTileInSight(child));
      return inSight.length > 0 && inSight.every((child) => drawsTheRest(shown.get(child)) || isCoveredBelow(child));
    }
    return isCoveredBelow(tile);
  }

  private show(entry: ShownTile): void {
    const { services } = this.store;
    const { tile } = entry;
    for (const load of this.store.loadsOf(tile)) {
      load.use();
      load.drawable?.show(entry);
      if (load.remeasure()) services.invalidate();
    }
  }

  private remove({ tile }: ShownTile): void {
    const { meshCache, scheduler } = this.store.services;
    this.shown.delete(tile);
    for (const load of this.store.loadsOf(tile)) {
      load.drawable?.hide();
      if (load.drawable && !scheduler.isWished(load) && !this.store.pinned.has(load)) meshCache.release(load);
    }
  }
}

/** Whether an ancestor or descendants are drawn in the tile's place. One that has only gone out of sight is not. */
function isReplaced(tile: TilesetTile, round: number): boolean {
  if (tile.refinedIn === round) return true;
  for (let above = tile.parent; above; above = above.parent) {
    if (above.drawnIn === round && !above.keepsContent) return true;
  }
  return false;
}

function residentBytes(load: ContentLoad): number {
  return load.state === 'resident' ? load.expectedCost.bytes : 0;
}
