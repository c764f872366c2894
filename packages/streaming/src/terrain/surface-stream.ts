import { GlobeTilesError, type Lookout, type Occluder, type Place, type View } from '@globe-tiles/core/internal';
import { mostUrgentFirst, type Need } from '../frame/needs';
import type { Services } from '../frame/services';
import type { GlobeStats } from '../frame/stats';
import type { Demand, Prefetch, TileStream } from '../frame/tile-stream';
import type { AtlasStorage, ImageAtlas } from '../imagery/image-atlas';
import type { ImageTile } from '../imagery/image-tile';
import type { ImageryLayer } from '../imagery/imagery-layer';
import type { ImageryStack } from '../imagery/imagery-stack';
import { Priority, type Load } from '../scheduling/load';
import type { Credit } from '../sources/source';
import type { TerrainSource } from '../sources/terrain-source';
import { DrawnSurface } from './drawn-surface';
import type { DrawnTile } from './drawn-tile';
import { mostDetailedHeight } from './detailed-heights';
import { groundInMemory, type Ground } from './heights';
import { nextLoadFor, requestMesh } from './mesh-load';
import { creditsOf } from './surface-credits';
import { SurfacePlan } from './surface-plan';
import { measureSurface } from './surface-stats';
import { TerrainHandover } from './terrain-handover';
import type { TerrainTile } from './terrain-tile';
import type { TerrainTree } from './terrain-tree';

/** Where the drawn surface goes: the GPU, or a test's stand-in for it. */
export interface SurfaceTarget {
  readonly atlas: AtlasStorage;
  readonly cpuBytes: number;
  readonly gpuBytes: number;
  /** Shows exactly these tiles. Its buffers may keep spare room up to `maxBytes`, the atlas aside. */
  commit(tiles: readonly DrawnTile[], layerCount: number, maxBytes: number): void;
}

/** Terrain with imagery on it. */
export class SurfaceStream implements TileStream {
  readonly terrain: TerrainHandover;
  readonly layers: readonly ImageryLayer[];
  readonly plan: SurfacePlan;
  readonly drawn: DrawnSurface;
  lookouts: readonly Lookout[] = [];

  readonly #prefetchPlan: SurfacePlan;
  /** A guess at where the camera is going stands for several frames, and so does its plan. */
  #wishesAhead: { basis: unknown[]; meshes: Need<TerrainTile>[]; images: Need<ImageTile>[] } | undefined;
  /** The revision of the stack whose new layers have been shown in full. */
  #replacedAt = -1;
  #views: readonly View[] = [];
  #target: SurfaceTarget | undefined;
  readonly #stack: ImageryStack;
  readonly #atlas: ImageAtlas;
  readonly #services: Services;

  constructor(terrain: TerrainSource, stack: ImageryStack, atlas: ImageAtlas, services: Services) {
    this.#stack = stack;
    this.#atlas = atlas;
    this.#services = services;
    this.layers = stack.layers;
    this.terrain = new TerrainHandover(terrain, this.layers, services);
    this.plan = new SurfacePlan(this.layers, services);
    this.#prefetchPlan = new SurfacePlan([], services);
    this.drawn = new DrawnSurface(stack, atlas, services);
  }

  get ownBytes(): number {
    return this.gpuBytes + (this.#target?.cpuBytes ?? 0) + this.drawn.standInBytes;
  }

  get gpuBytes(): number {
    return this.#target?.gpuBytes ?? 0;
  }

  get occluder(): Occluder | undefined {
    return this.terrain.shown?.occluder;
  }

  get isAnimating(): boolean {
    return this.drawn.isFading;
  }

  get attributions(): Credit[] {
    return creditsOf(this.drawn.tiles, this.terrain.shown?.provider, this.layers.length);
  }

  /** Moves to other GPU storage. Meshes carry over; imagery was only on the GPU, and loads again. */
  attach(target: SurfaceTarget | undefined): void {
    this.#target = target;
    this.#atlas.attach(target?.atlas);
    this.drawn.forgetImagery();
  }

  warmUp(): void {
    // Their errors are reported as events.
    for (const source of this.#sources) this.#services.scheduler.request(source).catch(() => {});
    // Every view needs the roots, so they need not wait for the first one.
    this.whenOpen()
      .then(({ roots }) => Promise.all(roots.flatMap((root) => (root.origin ? requestMesh(root, this.#services) : []))))
      .catch(() => {});
  }

  select(views: readonly View[], errorScale: number, maxTiles: number): Demand | undefined {
    const { plan, terrain } = this;
    terrain.advance();
    const { shown, next } = terrain;
    this.#views = views;
    this.lookouts = shown?.lookoutsOf(views) ?? [];
    plan.clear();
    if (shown && !plan.make(shown, this.lookouts, errorScale, maxTiles)) return undefined;
    if (next) plan.needRoots(next);
    const { selection, triangles, meshBytes, drawBytes, images } = plan;
    return { tiles: selection.wantedCount, triangles, bytes: meshBytes + drawBytes, images: images.tiles.length };
  }

  wish(room: Demand): void {
    const { plan } = this;
    const { scheduler, meshCache, frame } = this.#services;
    for (const source of this.#sources) scheduler.wish(source, Priority.source);
    for (const tile of plan.meshes.tiles) {
      tile.plannedIn = frame;
      meshCache.use(tile);
      if (!tile.mesh) scheduler.wish(nextLoadFor(tile, this.#services), tile.need);
    }
    // Even the roots' imagery can be too much for a tiny budget with many layers.
    let slots = this.#atlas.reservedSlots;
    for (const image of plan.images.tiles) if (slots-- > 0) this.#wishImage(image, image.need);
    for (const [image, priority] of plan.earlyImages) {
      if (this.#takeRoomFor(image, room)) this.#wishImage(image, priority);
    }
    this.#wishForNextTerrain(room);
    this.drawn.hold();
  }

  prefetch(prefetch: Prefetch, errorScale: number): void {
    const { shown, next, opening } = this.terrain;
    if (next || this.#sources.some((source) => source.isPending)) prefetch.pending++;
    this.#prefetchPlan.layers = this.layers.filter((layer) => layer.opening.allowsPrefetch);
    if (shown) this.#wishAhead(shown, prefetch, errorScale, opening.allowsPrefetch && !next);
  }

  resolve(allowance: Demand): void {
    const { drawn, plan, layers } = this;
    const { shown } = this.terrain;
    if (!shown) return;
    if (this.#replacedAt === this.#stack.revision) this.#stack.dropLeaving();
    drawn.update(shown, plan, this.lookouts, allowance);
    this.#target?.commit(drawn.tiles, layers.length, allowance.bytes - drawn.heldBytes - drawn.standInBytes);
    shown.prune();
    for (const layer of layers) layer.prune();
    if (layers.some((layer) => layer.isLeaving) && this.#hasImagery) {
      this.#replacedAt = this.#stack.revision;
      this.#services.invalidate();
    }
    // The next terrain's last images come in after the plan that counted them as missing.
    const isNextLoaded =
      this.terrain.next?.hasRoots && this.#services.scheduler.countWishes((load) => load.isPending) === 0;
    if (isNextLoaded) this.#services.invalidate();
  }

  measure(stats: GlobeStats): void {
    measureSurface(this, this.#services.context.ellipsoid, stats);
  }

  groundAt(place: Place): Ground | undefined {
    const tree = this.terrain.known;
    return tree && groundInMemory(tree, place, this.#services);
  }

  heightAt(place: Place): number | undefined {
    return this.groundAt(place)?.height;
  }

  /** Resolves to the tree of the current source. It needs no frames. */
  async whenOpen(): Promise<TerrainTree> {
    const { terrain } = this;
    const { opening } = terrain;
    await this.#services.scheduler.request(opening);
    if (opening !== terrain.opening) return this.whenOpen();
    const tree = terrain.opened;
    if (!tree) throw opening.error ?? new GlobeTilesError('disposed', 'The terrain was removed.');
    return tree;
  }

  async sampleHeights(places: readonly Place[]): Promise<number[]> {
    const tree = await this.whenOpen();
    const heights = await Promise.all(places.map((place) => mostDetailedHeight(tree, place, this.#services)));
    tree.prune();
    return heights;
  }

  dispose(): void {
    this.attach(undefined);
    this.drawn.clear();
    this.plan.clear();
    this.#prefetchPlan.clear();
    this.#wishesAhead = undefined;
    this.terrain.dispose();
  }

  get #sources(): readonly Load[] {
    return [this.terrain.opening, ...this.layers.filter((layer) => layer.isWanted).map((layer) => layer.opening)];
  }

  /** All the imagery that is worth waiting for is on screen in full. */
  get #hasImagery(): boolean {
    return !this.drawn.isFading && ![...this.#sources, ...this.plan.images.tiles].some((load) => load.isPending);
  }

  #wishForNextTerrain(room: Demand): void {
    const { terrain } = this;
    const views = this.#views;
    const { shown, next } = terrain;
    if (!shown || !next?.hasRoots) return;
    const loading = { views, priority: Priority.onScreen, room, pending: 0 };
    this.#prefetchPlan.layers = this.layers;
    this.#wishAhead(next, loading, this.plan.errorScale, true);
    if (terrain.noteLoading(next, views, loading.pending)) this.#services.invalidate();
  }

  /** Wishes for what is not on screen, most urgent first, for as long as there is room. */
  #wishAhead(tree: TerrainTree, ahead: Prefetch, errorScale: number, mayFetchTerrain: boolean): void {
    const services = this.#services;
    const plan = this.#prefetchPlan;
    const { scheduler, meshCache, settings } = services;
    const { room } = ahead;
    const isGuess = ahead.priority === Priority.prefetch;
    const basis = [tree, ahead.views, this.#stack.revision];
    if (!isGuess || !this.#wishesAhead?.basis.every((part, at) => part === basis[at])) {
      const isMade = plan.make(tree, tree.lookoutsOf(ahead.views), errorScale, settings.maxTiles);
      // Most of a guess is on screen already, and is wished for as that.
      const meshes = plan.meshes.tiles.filter((tile) => !isGuess || tile.plannedIn !== services.frame);
      const images = plan.images.tiles.filter((image) => !isGuess || !scheduler.isWished(image));
      this.#wishesAhead = isMade
        ? { basis, meshes: mostUrgentFirst(meshes), images: mostUrgentFirst(images) }
        : undefined;
    }
    if (!this.#wishesAhead) return;
    const lowered = (priority: number): number => ahead.priority + priority / (Priority.source + 1);
    for (const { tile, priority } of this.#wishesAhead.meshes) {
      tile.visitedIn = services.frame;
      const load = nextLoadFor(tile, services);
      if (load.host && !mayFetchTerrain) continue;
      if (tile.plannedIn !== services.frame && (room.bytes -= tile.expectedCost.bytes) < 0) break;
      meshCache.use(tile);
      scheduler.wish(load, lowered(priority));
      if (load.isPending) ahead.pending++;
    }
    for (const { tile: image, priority } of this.#wishesAhead.images) {
      image.visitedIn = services.frame;
      if (!this.#takeRoomFor(image, room)) continue;
      this.#wishImage(image, lowered(priority));
      if (image.isPending) ahead.pending++;
    }
  }

  #takeRoomFor(image: ImageTile, room: Demand): boolean {
    return this.#services.scheduler.isWished(image) || room.images-- > 0;
  }

  #wishImage(image: ImageTile, priority: number): void {
    this.#atlas.cache.use(image);
    this.#services.scheduler.wish(image, priority);
  }
}
