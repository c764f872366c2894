import type { Lookout, Occluder, Place, View } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import type { GlobeStats } from '../frame/stats';
import type { Demand, Prefetch, TileStream } from '../frame/tile-stream';
import type { AtlasStorage, ImageAtlas } from '../imagery/image-atlas';
import type { ImageTile } from '../imagery/image-tile';
import { ImageryLayer } from '../imagery/imagery-layer';
import { Priority, type Load } from '../scheduling/load';
import { NO_TERRAIN } from '../sources/smooth-terrain';
import type { ImagerySource } from '../sources/imagery-source';
import { openTerrain, type TerrainProvider, type TerrainSource } from '../sources/terrain-source';
import type { Credit } from '../sources/source';
import { SourceLoad } from '../sources/source-load';
import { DrawnSurface } from './drawn-surface';
import type { DrawnTile } from './drawn-tile';
import { groundInMemory, mostDetailedHeight, type Ground } from './heights';
import { nextLoadFor } from './mesh-load';
import { SurfacePlan } from './surface-plan';
import { measureSurface } from './surface-stats';
import { TerrainTree } from './terrain-tree';

/** Where the drawn surface goes: the GPU, or a test's stand-in for it. */
export interface SurfaceTarget {
  readonly atlas: AtlasStorage;
  readonly cpuBytes: number;
  readonly gpuBytes: number;
  /** Shows exactly these tiles. Its buffers may keep spare room up to `maxBytes`, the atlas aside. */
  commit(tiles: readonly DrawnTile[], maxBytes: number): void;
}

/** Terrain with imagery on it. */
export class SurfaceStream implements TileStream {
  readonly layers: readonly ImageryLayer[];
  readonly plan: SurfacePlan;
  readonly drawn: DrawnSurface;
  lookouts: readonly Lookout[] = [];

  private readonly opening: SourceLoad<TerrainProvider>;
  private readonly prefetchPlan: SurfacePlan;
  private target: SurfaceTarget | undefined;
  /** The source's tree, once it has opened. */
  private sourceTree: TerrainTree | undefined;
  private ellipsoidTree: TerrainTree | undefined;
  /** The tree on screen. It is the bare ellipsoid while the source fails to open. */
  private shownTree: TerrainTree | undefined;

  constructor(
    terrain: TerrainSource,
    imagery: readonly ImagerySource[],
    private readonly atlas: ImageAtlas,
    private readonly services: Services,
  ) {
    this.opening = new SourceLoad(terrain, (context, signal) => openTerrain(terrain, context, signal), services);
    this.layers = imagery.map((source) => new ImageryLayer(source, atlas, services));
    this.plan = new SurfacePlan(this.layers, services);
    const prefetched = this.layers.filter((layer) => layer.opening.source.allowPrefetch !== false);
    this.prefetchPlan = new SurfacePlan(prefetched, services);
    this.drawn = new DrawnSurface(this.layers, atlas, services);
  }

  get ownBytes(): number {
    return this.gpuBytes + (this.target?.cpuBytes ?? 0) + this.drawn.standInBytes;
  }

  get gpuBytes(): number {
    return this.target?.gpuBytes ?? 0;
  }

  get occluder(): Occluder | undefined {
    return this.shownTree?.occluder;
  }

  get isAnimating(): boolean {
    return this.drawn.isFading;
  }

  get attributions(): Credit[] {
    const { tiles } = this.drawn;
    const shown = this.layers.filter((_, order) =>
      tiles.some(({ drape }) => drape.covers[order]?.images.some(Boolean)),
    );
    const terrain = tiles.length > 0 ? this.shownTree?.provider : undefined;
    return [terrain, ...shown.map((layer) => layer.opening.provider)].flatMap(
      (provider) => provider?.attributions ?? [],
    );
  }

  /** Moves to other GPU storage. Meshes carry over; imagery was only on the GPU, and loads again. */
  attach(target: SurfaceTarget | undefined): void {
    this.target = target;
    this.atlas.attach(target?.atlas);
    this.drawn.forgetImagery();
  }

  warmUp(): void {
    // Their errors are reported as events.
    for (const source of this.sources) this.services.scheduler.request(source).catch(() => {});
  }

  select(views: readonly View[], errorScale: number, maxTiles: number): Demand | undefined {
    const { plan, nextTree } = this;
    if (nextTree?.hasRoots) this.shownTree = nextTree;
    const tree = this.shownTree;
    this.lookouts = tree ? views.map((view) => tree.lookoutOf(view)) : [];
    plan.clear();
    if (tree && !plan.make(tree, this.lookouts, errorScale, maxTiles)) return undefined;
    if (nextTree && nextTree !== tree) plan.needRoots(nextTree);
    const { selection, triangles, meshBytes, drawBytes, images } = plan;
    return { tiles: selection.wantedCount, triangles, bytes: meshBytes + drawBytes, images: images.size };
  }

  wish(room: Demand): void {
    const { services, plan } = this;
    const { scheduler, meshCache } = services;
    for (const source of this.sources) scheduler.wish(source, Priority.source);
    for (const [tile, priority] of plan.meshes) {
      meshCache.use(tile);
      scheduler.wish(nextLoadFor(tile, services), priority);
    }
    // Even the roots' imagery can be too much for a tiny budget with many layers.
    let slots = this.atlas.reservedSlots;
    for (const [image, priority] of plan.images) if (slots-- > 0) this.wishImage(image, priority);
    for (const [image, priority] of plan.earlyImages)
      if (this.takeRoomFor(image, room)) this.wishImage(image, priority);
    this.drawn.hold();
  }

  prefetch(prefetch: Prefetch, errorScale: number): void {
    const { services, shownTree: tree, prefetchPlan: plan } = this;
    const { scheduler, meshCache, settings } = services;
    const { room, views } = prefetch;
    if (tree !== this.nextTree || this.sources.some((source) => source.isPending)) prefetch.pending++;
    if (
      !tree ||
      !plan.make(
        tree,
        views.map((view) => tree.lookoutOf(view)),
        errorScale,
        settings.maxTiles,
      )
    )
      return;
    const lowered = (priority: number): number => prefetch.priority + priority / (Priority.source + 1);

    const mayFetch = this.opening.source.allowPrefetch !== false;
    for (const [tile, priority] of mostUrgentFirst(plan.meshes)) {
      const load = nextLoadFor(tile, services);
      if (load.host && !mayFetch) continue;
      if (!this.plan.meshes.has(tile) && (room.bytes -= tile.expectedCost.bytes) < 0) break;
      meshCache.use(tile);
      scheduler.wish(load, lowered(priority));
      if (load.isPending) prefetch.pending++;
    }
    for (const [image, priority] of mostUrgentFirst(plan.images)) {
      if (!this.takeRoomFor(image, room)) continue;
      this.wishImage(image, lowered(priority));
      if (image.isPending) prefetch.pending++;
    }
  }

  resolve(allowance: Demand): void {
    const { drawn, shownTree } = this;
    if (!shownTree) return;
    drawn.update(shownTree, this.plan, this.lookouts, allowance);
    this.target?.commit(drawn.tiles, allowance.bytes - drawn.heldBytes - drawn.standInBytes);
    shownTree.prune();
    for (const layer of this.layers) layer.prune();
  }

  measure(stats: GlobeStats): void {
    measureSurface(this, this.services.context.ellipsoid, stats);
  }

  groundAt(place: Place): Ground | undefined {
    const tree = this.openedTree;
    return tree && groundInMemory(tree, place, this.services);
  }

  heightAt(place: Place): number | undefined {
    return this.groundAt(place)?.height;
  }

  async sampleHeights(places: readonly Place[]): Promise<number[]> {
    await this.services.scheduler.request(this.opening);
    const tree = this.openedTree;
    if (!tree) throw this.opening.error as Error;
    const heights = await Promise.all(places.map((place) => mostDetailedHeight(tree, place, this.services)));
    tree.prune();
    return heights;
  }

  dispose(): void {
    this.attach(undefined);
    this.drawn.clear();
    this.plan.clear();
    this.prefetchPlan.clear();
    this.opening.provider = this.sourceTree = this.shownTree = this.ellipsoidTree = undefined;
  }

  private get sources(): readonly Load[] {
    return [this.opening, ...this.layers.map((layer) => layer.opening)];
  }

  private get openedTree(): TerrainTree | undefined {
    const { provider } = this.opening;
    return provider && (this.sourceTree ??= new TerrainTree(provider, this.layers, this.services));
  }

  private get nextTree(): TerrainTree | undefined {
    if (this.opening.provider || this.opening.isPending) return this.openedTree ?? this.ellipsoidTree;
    return (this.ellipsoidTree ??= new TerrainTree(NO_TERRAIN, this.layers, this.services));
  }

  private takeRoomFor(image: ImageTile, room: Demand): boolean {
    return this.services.scheduler.isWished(image) || room.images-- > 0;
  }

  private wishImage(image: ImageTile, priority: number): void {
    this.atlas.cache.use(image);
    this.services.scheduler.wish(image, priority);
  }
}

function mostUrgentFirst<Tile>(needs: Map<Tile, number>): [Tile, number][] {
  return [...needs].sort((first, second) => second[1] - first[1]);
}
