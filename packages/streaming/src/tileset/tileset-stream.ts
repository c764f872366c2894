import {
  capOfParallelView,
  capOfPoint,
  compiledBytes,
  GlobeTilesError,
  IDENTITY,
  rootOfTileset,
  TilesetTree,
  viewInTileset,
  type CompiledTileset,
  type Ellipsoid,
  type Lookout,
  type Matrix,
  type Place,
  type TilesetPlacement,
  type TilesetTile,
  type View,
} from '@globe-tiles/core/internal';
import { mostUrgentFirst, type Need } from '../frame/needs';
import { Pruner } from '../frame/prune';
import type { Services } from '../frame/services';
import type { GlobeStats } from '../frame/stats';
import { noDemand, type Demand, type Prefetch, type TileStream } from '../frame/tile-stream';
import { Priority } from '../scheduling/load';
import type { Credit, BuiltInContext, SourceOptions } from '../sources/source';
import type { TilesetSource } from '../sources/tileset-source';
import type { ContentLoad } from './content-load';
import { ContentStore } from './content-store';
import { DrawnTileset } from './drawn-tileset';
import { Interlude } from './interlude';
import { drawnHeight, mostDetailedTilesetHeight, plumbAt } from './tileset-heights';
import { TilesetOpening } from './tileset-opening';
import { TilesetPlan } from './tileset-plan';
import type { Drawable, TilesetTarget } from './tileset-target';

export interface TilesetStreamOptions extends SourceOptions {
  /** A URL is absolute. */
  source: string | TilesetSource;
  /** What regions lie on, unless the tileset says. Default: the globe's. */
  ellipsoid?: Ellipsoid;
}

/** A first view of a vast tree takes a few frames to work out, and holds none of them up. */
const TILES_MADE_PER_FRAME = 768;

/** A 3D Tiles tileset, on the path of a frame. */
export class TilesetStream implements TileStream {
  /** CSS pixels. */
  maxScreenSpaceError = 16;
  readonly drawn: DrawnTileset;

  readonly store: ContentStore;
  private readonly opening: TilesetOpening;
  readonly plan: TilesetPlan;
  private readonly prefetchPlan: TilesetPlan;
  /** A guess at where the camera is going stands for several frames, and so does its plan. */
  private ahead: { views: readonly View[]; placement: TilesetPlacement; needs: Need<ContentLoad>[] } | undefined;
  private readonly pruner = new Pruner();
  private tree: TilesetTree | undefined;
  private treeBytes = 0;
  private selectedIn = -1;
  placement: TilesetPlacement = {
    ecefFromTileset: IDENTITY,
    tilesetFromEcef: IDENTITY,
    occluder: undefined,
    revision: 1,
  };
  private placing: Interlude | undefined;

  constructor(
    options: TilesetStreamOptions,
    target: TilesetTarget,
    protected readonly services: Services,
  ) {
    const { source, ellipsoid = services.context.ellipsoid } = options;
    this.store = new ContentStore(services, target, services.context);
    this.opening = new TilesetOpening(source, options, ellipsoid, this.store, (tileset, url) =>
      this.open(tileset, url),
    );
    this.plan = new TilesetPlan(this.store);
    this.prefetchPlan = new TilesetPlan(this.store);
    this.drawn = new DrawnTileset(this.store);
  }

  /** Of its `tileset.json`, once that has been found. */
  get url(): string | undefined {
    return this.opening.located?.url;
  }

  get ownBytes(): number {
    return this.treeBytes + this.store.ownBytes;
  }

  get gpuBytes(): number {
    return this.store.gpuBytes;
  }

  get isAnimating(): boolean {
    return this.drawn.isFading;
  }

  /** Those that most tiles give come first, as Google's terms ask. */
  get attributions(): Credit[] {
    if (this.drawn.shown.size === 0) return [];
    const counts = new Map<string, number>();
    const count = (credit: string): unknown => counts.set(credit, (counts.get(credit) ?? 0) + 1);
    if (this.store.hasCredits) this.forEachDrawn(({ copyright }) => copyright.forEach(count));
    const ranked = [...counts].sort((first, second) => second[1] - first[1] || (first[0] < second[0] ? -1 : 1));
    return [...(this.opening.located?.credits ?? []), ...ranked.map(([credit]) => credit)];
  }

  forEachDrawn(visit: (drawable: Drawable) => void): void {
    for (const tile of this.drawn.shown.keys()) {
      for (const { drawable } of this.store.loadsOf(tile)) if (drawable) visit(drawable);
    }
  }

  /** Resolves to the root tile once the tileset is open and in its place. It needs no frames. */
  async whenPlaced(): Promise<TilesetTile> {
    await this.services.scheduler.request(this.opening);
    while (this.placing?.isPending) await this.placing.ended;
    if (this.tree) return this.tree.root;
    throw this.store.isDisposed ? layerDisposedError() : (this.opening.error as Error);
  }

  /** The two matrices are each other's inverse, and are kept. */
  place(ecefFromTileset: Matrix, tilesetFromEcef: Matrix): void {
    this.placement = { ...this.placement, ecefFromTileset, tilesetFromEcef, revision: this.placement.revision + 1 };
    this.services.invalidate();
  }

  /** The globe does not settle, and a tileset that is not yet drawn loads nothing, until some work has found its place. */
  awaitPlace(work: Promise<unknown>): void {
    this.placing = new Interlude(work, () => this.services.invalidate());
    this.services.invalidate();
  }

  /** Frees all that is drawable, which then loads again. The tree stays. */
  unloadContent(): void {
    this.drawn.clear();
    for (const load of this.store.holders) if (load.holdsDrawable) load.drop();
    this.store.tearDown(Infinity);
  }

  warmUp(): void {
    // Its error is reported as an event.
    this.services.scheduler.request(this.opening).catch(() => {});
  }

  select(views: readonly View[], errorScale: number, maxTiles: number): Demand | undefined {
    const { plan, tree, services } = this;
    if (tree && this.selectedIn !== services.frame) tree.tilesToMake = TILES_MADE_PER_FRAME;
    this.selectedIn = services.frame;
    if (!this.makePlan(plan, views, errorScale, maxTiles)) return undefined;
    return { ...noDemand(), tiles: plan.wanted.length, triangles: plan.triangles, bytes: this.treeBytes + plan.bytes };
  }

  wish(): void {
    const { scheduler, frame } = this.services;
    scheduler.wish(this.opening, Priority.source);
    if (this.placing) scheduler.wish(this.placing, Priority.source);
    for (const load of this.plan.loads.tiles) {
      load.plannedIn = frame;
      load.use();
      scheduler.wish(load, load.need);
    }
    for (const tile of this.plan.wanted) tile.wantedIn = frame;
    for (const load of this.store.pinned) load.use();
    this.drawn.hold();
    if (!this.tree) return;
    if (this.tree.tilesToMake <= 0) this.services.invalidate();
    // Prefetching cannot count on a next frame to go on in.
    this.tree.tilesToMake = Infinity;
  }

  prefetch(prefetch: Prefetch, errorScale: number): void {
    const { scheduler, frame } = this.services;
    if (this.opening.located?.allowPrefetch === false) return;
    if (this.opening.isPending || this.placing?.isPending) prefetch.pending++;
    for (const { tile: load, priority } of this.needsAhead(prefetch, errorScale)) {
      load.tile.visitedIn = frame;
      if (!scheduler.isWished(load) && (prefetch.room.bytes -= load.expectedCost.bytes) < 0) break;
      load.use();
      scheduler.wish(load, prefetch.priority + priority / (Priority.source + 1));
      if (load.isPending) prefetch.pending++;
    }
  }

  resolve(allowance: Demand): void {
    const { tree, store, treeBytes } = this;
    if (!tree) return;
    store.allowedBytes = allowance.bytes - treeBytes;
    store.tearDown(0);
    this.drawn.update(tree, this.plan, { ...allowance, bytes: store.allowedBytes });
    this.pruner.pruneIfDue(tree.roots, this.services.frame);
  }

  measure(stats: GlobeStats): void {
    stats.wanted += this.plan.wanted.length;
    for (const { tile, isLeaving } of this.drawn.shown.values()) {
      if (isLeaving) continue;
      stats.drawn++;
      if (tile.wantedIn !== this.selectedIn) stats.standingIn++;
    }
    this.forEachDrawn(({ triangles }) => (stats.triangles += triangles));
  }

  heightAt(place: Place): number | undefined {
    if (!this.tree) return undefined;
    const plumb = plumbAt(place, this.tree.root, this.placement, this.services.context.ellipsoid);
    return drawnHeight(plumb, this.drawn.shown.values(), this.store);
  }

  /** A tileset that cannot be opened has reported its error, and has no heights. */
  async sampleHeights(places: readonly Place[]): Promise<(number | undefined)[]> {
    const root = await this.whenPlaced().catch(() => undefined);
    if (!root) return [];
    const { placement, store, services } = this;
    const plumbs = places.map((place) => plumbAt(place, root, placement, services.context.ellipsoid));
    return Promise.all(plumbs.map((plumb) => mostDetailedTilesetHeight(plumb, root, store)));
  }

  dispose(): void {
    this.drawn.clear();
    this.store.dispose();
    for (const plan of [this.plan, this.prefetchPlan]) {
      plan.clear();
      plan.selection.tiles.length = 0;
    }
    this.tree = this.ahead = undefined;
    this.treeBytes = 0;
  }

  /** Called once the root is known, before anything is selected. */
  protected onOpened?(root: TilesetTile, context: BuiltInContext): void;

  private open(tileset: CompiledTileset, url: string): void {
    const root = rootOfTileset(tileset, url);
    this.treeBytes = compiledBytes(tileset);
    this.tree = new TilesetTree(root, tileset.geometricError, this.noteVisit);
    this.onOpened?.(root, this.store.context);
  }

  /** Leaves out what is on screen already, which is most of it. */
  private needsAhead({ views, priority }: Prefetch, errorScale: number): Need<ContentLoad>[] {
    const { ahead, placement, prefetchPlan: plan } = this;
    const { scheduler, settings } = this.services;
    if (priority === Priority.prefetch && ahead?.views === views && ahead.placement === placement) return ahead.needs;
    const loads = this.makePlan(plan, views, errorScale, settings.maxTiles) ? plan.loads.tiles : [];
    const needs = mostUrgentFirst(loads.filter((load) => load.isPending || !scheduler.isWished(load)));
    this.ahead = { views, placement, needs };
    return needs;
  }

  private makePlan(plan: TilesetPlan, views: readonly View[], errorScale: number, maxTiles: number): boolean {
    const { tree } = this;
    const { occluder } = this.services;
    plan.clear();
    if (!tree || (this.placing?.isPending && this.drawn.shown.size === 0)) return true;
    if (occluder !== this.placement.occluder) {
      this.placement = { ...this.placement, occluder, revision: this.placement.revision + 1 };
    }
    tree.placement = this.placement;
    tree.maxScreenSpaceError = this.maxScreenSpaceError;
    return plan.make(tree, views.map(this.lookoutOf), errorScale, maxTiles);
  }

  private readonly lookoutOf = (view: View): Lookout => {
    const { occluder } = this.placement;
    const { eye, forward, isParallel } = view;
    const cap = occluder && (isParallel ? capOfParallelView(occluder, eye, forward) : capOfPoint(occluder, eye));
    return { view: viewInTileset(view, this.placement), cap };
  };

  private readonly noteVisit = (tile: TilesetTile): void => {
    if (tile.visitedIn < 0) this.pruner.noteGrowth(1);
    tile.visitedIn = this.services.frame;
    // A plan that was too fine keeps what it has learnt, or the next frame would take it to fit and try it again.
    for (const load of tile.contents as readonly ContentLoad[]) if (load.root) load.use();
  };
}

export function layerDisposedError(): GlobeTilesError {
  return new GlobeTilesError('disposed', 'The layer has been disposed of, or has left its scene.');
}
