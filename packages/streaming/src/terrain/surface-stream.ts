import type { Lookout, Place, View } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import type { ImageAtlas } from '../imagery/image-atlas';
import { ImageryLayer } from '../imagery/imagery-layer';
import { Priority, type Load } from '../scheduling/load';
import { NO_TERRAIN } from '../sources/smooth-terrain';
import type { ImagerySource, TerrainProvider, TerrainSource } from '../sources/source';
import { SourceLoad } from '../sources/source-load';
import { DrawnSurface } from './drawn-surface';
import { groundInMemory, mostDetailedHeight, type Ground } from './heights';
import { nextLoadFor } from './mesh-load';
import { SurfacePlan } from './surface-plan';
import { TerrainTree } from './terrain-tree';

/** A plan leaves this share of the budget for stand-ins and for detail that is kept while it loads. */
const HEADROOM = 0.15;

/** Terrain with imagery on it: one tree on the path of a frame. */
export class SurfaceStream {
  readonly layers: readonly ImageryLayer[];
  readonly plan: SurfacePlan;
  readonly drawn: DrawnSurface;
  lookouts: readonly Lookout[] = [];

  private readonly opening: SourceLoad<TerrainProvider>;
  /** The source's tree, once it has opened. */
  private sourceTree: TerrainTree | undefined;
  /** The tree on screen. It is the bare ellipsoid while the source fails to open. */
  private shownTree: TerrainTree | undefined;
  private ellipsoidTree: TerrainTree | undefined;

  constructor(
    terrain: TerrainSource,
    imagery: readonly ImagerySource[],
    private readonly atlas: ImageAtlas,
    private readonly services: Services,
  ) {
    this.opening = new SourceLoad(terrain, services.context);
    this.layers = imagery.map((source) => new ImageryLayer(source, atlas, services));
    this.plan = new SurfacePlan(this.layers, services);
    this.drawn = new DrawnSurface(this.layers, atlas, services);
  }

  get sources(): readonly SourceLoad<{ attributions: readonly string[] }>[] {
    return [this.opening, ...this.layers.map((layer) => layer.opening)];
  }

  /** The terrain's credits, and those of each layer that is on screen. */
  get attributions(): string[] {
    const { tiles } = this.drawn;
    const shown = this.layers.filter((_, order) =>
      tiles.some(({ drape }) => drape.covers[order]?.images.some(Boolean)),
    );
    const providers = [
      tiles.length > 0 ? this.shownTree?.provider : undefined,
      ...shown.map((layer) => layer.opening.provider),
    ];
    return [...new Set(providers.flatMap((provider) => provider?.attributions ?? []))];
  }

  beginFrame(views: readonly View[]): void {
    const next = this.nextTree;
    if (next?.hasRoots) this.shownTree = next;
    const tree = this.shownTree;
    this.lookouts = tree ? views.map((view) => tree.lookoutOf(view)) : [];
  }

  /** Returns whether the plan fits the budgets. */
  select(errorScale: number): boolean {
    const { plan, shownTree, nextTree } = this;
    const { shares, settings } = this.services;
    plan.clear();
    const maxTiles = errorScale < Infinity ? Math.min(settings.maxTiles, shares.geometryBytes / 4096) : Infinity;
    if (shownTree && !plan.make(shownTree, this.lookouts, errorScale, maxTiles)) return false;
    if (nextTree && nextTree !== shownTree) plan.needRoots(nextTree);
    return (
      plan.triangles <= settings.maxTriangles &&
      plan.geometryBytes <= (1 - HEADROOM) * shares.geometryBytes &&
      plan.images.size <= (1 - HEADROOM) * shares.imageSlots
    );
  }

  wish(): void {
    const { services, atlas } = this;
    const { scheduler, meshCache, shares } = services;
    for (const source of this.sources) scheduler.wish(source, Priority.source);
    for (const [tile, priority] of this.plan.meshes) {
      meshCache.use(tile);
      scheduler.wish(nextLoadFor(tile, services), priority);
    }
    // Even the roots' imagery can be too much for a tiny budget with many layers.
    let slots = shares.imageSlots;
    for (const [image, priority] of this.plan.images) {
      if (slots-- <= 0) break;
      atlas.cache.use(image);
      scheduler.wish(image, priority);
    }
    if (this.plan.images.size > 0) atlas.reserve(this.plan.images.size);
    this.drawn.holdImages();
  }

  resolve(): void {
    if (!this.shownTree) return;
    this.drawn.update(this.shownTree, this.plan, this.lookouts);
    this.shownTree.prune();
    for (const layer of this.layers) layer.prune();
  }

  groundAt(place: Place): Ground | undefined {
    const tree = this.openedTree;
    return tree && groundInMemory(tree, place, this.services);
  }

  async mostDetailedHeights(places: readonly Place[]): Promise<number[]> {
    await this.services.scheduler.request(this.opening as Load);
    const tree = this.openedTree;
    if (!tree) throw this.opening.error as Error;
    const heights = await Promise.all(places.map((place) => mostDetailedHeight(tree, place, this.services)));
    tree.prune();
    return heights;
  }

  dispose(): void {
    this.drawn.clear();
    this.plan.clear();
    this.opening.provider = this.sourceTree = this.shownTree = this.ellipsoidTree = undefined;
  }

  private get openedTree(): TerrainTree | undefined {
    const { provider } = this.opening;
    return provider && (this.sourceTree ??= new TerrainTree(provider, this.layers, this.services));
  }

  private get nextTree(): TerrainTree | undefined {
    if (this.opening.provider || this.opening.isPending) return this.openedTree ?? this.ellipsoidTree;
    return (this.ellipsoidTree ??= new TerrainTree(NO_TERRAIN, this.layers, this.services));
  }
}
