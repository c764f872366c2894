import type { View } from '@globe-tiles/core/internal';
import type { ImageAtlas } from '../imagery/image-atlas';
import type { MemoryBudget } from '../memory/memory-budget';
import { Priority } from '../scheduling/load';
import { fitBudget } from './fit-budget';
import { Motion, ringAround } from './foresight';
import type { Services } from './services';
import { noDemand, type Demand, type TileStream } from './tile-stream';

/** Views to load ahead of time, until they are loaded. */
export interface Destination {
  /** `undefined` while they cannot be worked out. */
  views(): readonly View[] | undefined;
  onLoaded(): void;
}

/** No tile takes less memory than this, which bounds the work of selecting for a view that cannot fit. */
const SMALLEST_TILE_BYTES = 2048;

/** While a camera is under way, tiles at the edge of what is wanted come and go. */
const LINGERING_FRAMES = 20;

/** Turns views into one wish list for all streams, within the budgets. */
export class Planner {
  readonly motion = new Motion();
  readonly destinations = new Set<Destination>();
  readonly visibility = new WeakMap<TileStream, () => boolean>();
  errorScale = 1;
  isLookingAhead = false;
  #demands: Demand[] = [];
  #total = noDemand();
  readonly #streams: readonly TileStream[];
  readonly #budget: MemoryBudget;
  readonly #atlas: ImageAtlas;
  readonly #services: Services;

  constructor(streams: readonly TileStream[], budget: MemoryBudget, atlas: ImageAtlas, services: Services) {
    this.#streams = streams;
    this.#budget = budget;
    this.#atlas = atlas;
    this.#services = services;
  }

  plan(views: readonly View[]): void {
    const atlas = this.#atlas;
    const { scheduler } = this.#services;
    this.errorScale = fitBudget((errorScale) => this.#select(views, errorScale));
    const range = this.#budget.atlasRange(this.#total);
    atlas.allow(range.allowed);
    const room = this.#budget.roomBeside(
      this.#total,
      atlas.capacity > range.limit ? range.allowed : atlas.reservedSlots,
    );

    scheduler.beginWishes();
    for (const stream of this.#streams) stream.wish(room);
    this.#prefetch(views, room);
    scheduler.endWishes(this.isLookingAhead ? LINGERING_FRAMES : 0);
    atlas.fit(range);
  }

  /** A stream's demand, and a share of what is spare in proportion to it. */
  allowanceOf(index: number): Demand {
    const { settings } = this.#services;
    const demand = this.#demands[index];
    const share = (part: keyof Demand, whole: number): number =>
      (whole * (demand[part] + 1)) / (this.#total[part] + this.#demands.length);
    const bytes = share('bytes', this.#budget.bytesBeside(this.#atlas.reservedSlots));
    return {
      ...demand,
      tiles: share('tiles', settings.maxTiles),
      triangles: share('triangles', settings.maxTriangles),
      bytes,
    };
  }

  #isVisible(stream: TileStream): boolean {
    return this.visibility.get(stream)?.() ?? true;
  }

  #select(views: readonly View[], errorScale: number): boolean {
    const { maxTiles, maxTriangles } = this.#services.settings;
    const mostTiles = errorScale < Infinity ? Math.min(maxTiles, this.#budget.bytes / SMALLEST_TILE_BYTES) : Infinity;
    const total = (this.#total = noDemand());
    this.#demands = [];
    for (const stream of this.#streams) {
      const demand = stream.select(this.#isVisible(stream) ? views : [], errorScale, mostTiles - total.tiles);
      if (!demand) return false;
      this.#demands.push(demand);
      total.tiles += demand.tiles;
      total.triangles += demand.triangles;
      total.bytes += demand.bytes;
      total.images += demand.images;
    }
    return total.tiles <= maxTiles && total.triangles <= maxTriangles && this.#budget.fits(total);
  }

  #prefetch(views: readonly View[], room: Demand): void {
    const { settings, context } = this.#services;
    for (const destination of this.destinations) {
      const there = destination.views();
      if (!there || this.#prefetchViews(there, Priority.destination, room, 1) > 0) continue;
      this.destinations.delete(destination);
      destination.onLoaded();
    }
    const ahead = this.#services.viewsAhead();
    this.isLookingAhead = ahead.length > 0;
    const rings = settings.preloadRing ? views.map((view) => ringAround(view, context.ellipsoid)) : [];
    const beyond = rings.length > 0 ? [...ahead, ...rings] : ahead;
    if (beyond.length > 0) this.#prefetchViews(beyond, Priority.prefetch, room, this.errorScale);
  }

  #prefetchViews(views: readonly View[], priority: number, room: Demand, errorScale: number): number {
    const prefetch = { views, priority, room, pending: 0 };
    for (const stream of this.#streams) if (this.#isVisible(stream)) stream.prefetch(prefetch, errorScale);
    return prefetch.pending;
  }
}
