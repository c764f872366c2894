import type { Ellipsoid, GlobeTilesError, Occluder, View } from '@globe-tiles/core/internal';
import { ImageAtlas } from '../imagery/image-atlas';
import { ImageTile } from '../imagery/image-tile';
import { ImageryStack, type StackEntry } from '../imagery/imagery-stack';
import { MemoryBudget } from '../memory/memory-budget';
import { TileCache, type Cached } from '../memory/tile-cache';
import type { Clock } from '../scheduling/clock';
import { Priority, type Load } from '../scheduling/load';
import { Scheduler } from '../scheduling/scheduler';
import { createSourceContext, type Credit, type BuiltInContext, type SourceTerms } from '../sources/source';
import { type TerrainSource } from '../sources/terrain-source';
import { SurfaceStream } from '../terrain/surface-stream';
import type { JobRunner, JobSettings } from '../workers/job';
import { STOPPED_SECONDS } from './foresight';
import { Planner, type Destination } from './planner';
import type { DetailSettings, Services } from './services';
import { emptyStats, type GlobeStats } from './stats';
import type { TileStream } from './tile-stream';

export interface StreamerOptions {
  ellipsoid: Ellipsoid;
  terrain: TerrainSource | null;
  imagery: readonly StackEntry[];
  settings: DetailSettings;
  jobSettings: JobSettings;
  clock: Clock;
  random: () => number;
  jobs: JobRunner;
  onError: (error: GlobeTilesError) => void;
  /** Another frame would differ from the last. */
  onNeedsFrame: () => void;
}

/** Prefetched tiles that arrive while no frames come are taken in together, this long after the first. */
const BACKGROUND_SECONDS = 0.05;

/** The path of a frame, with no renderer in it: select, plan, resolve, commit. */
export class Streamer implements Services {
  readonly clock: Clock;
  readonly context: BuiltInContext;
  readonly scheduler: Scheduler;
  readonly meshCache = new TileCache<Cached>();
  readonly settings: DetailSettings;
  readonly streams: TileStream[] = [];
  surface: SurfaceStream | undefined;
  frame = 0;
  /** Loads that the views wait for. */
  pending = 0;

  readonly #figures = emptyStats();
  readonly budget: MemoryBudget;
  readonly atlas: ImageAtlas;
  readonly #stack: ImageryStack;
  readonly #planner: Planner;
  readonly #lifetime = new AbortController();
  #views: readonly View[] = [];
  #isStale = true;
  #background: { at: number; cancel: () => void } | undefined;
  readonly #options: StreamerOptions;

  constructor(options: StreamerOptions) {
    this.#options = options;
    const { clock, random, terrain, imagery, settings, onError } = options;
    this.clock = clock;
    this.settings = settings;
    this.budget = new MemoryBudget(settings);
    this.context = this.contextFor({});
    this.scheduler = new Scheduler({
      clock,
      random,
      limits: settings,
      budget: this.budget,
      onError,
      onChange: (load) => this.#noteChange(load),
    });
    this.atlas = new ImageAtlas(this.budget, this, options.jobs);
    this.#planner = new Planner(this.streams, this.budget, this.atlas, this);
    this.#stack = new ImageryStack(this.atlas, this);
    this.#stack.set(imagery);
    this.#useTerrain(terrain);
  }

  /** The last views are shown in full, with nothing left to load, take in or fade. */
  get isSettled(): boolean {
    return !this.#isStale && this.pending === 0;
  }

  get occluder(): Occluder | undefined {
    return this.surface?.occluder;
  }

  get attributions(): Credit[] {
    return [...new Set(this.streams.flatMap((stream) => stream.attributions))];
  }

  get stats(): Readonly<GlobeStats> {
    const { scheduler, meshCache } = this;
    const stats = Object.assign(this.#figures, emptyStats());
    for (const stream of this.streams) {
      stream.measure(stats);
      stats.gpuBytes += stream.gpuBytes;
    }
    stats.bytes = this.#ownBytes + meshCache.bytes + scheduler.transitBytes;
    stats.queued = scheduler.countWishes((load) => load.state === 'idle');
    stats.inFlight = scheduler.inFlight;
    stats.cancelled = scheduler.cancelled;
    stats.retried = scheduler.retried;
    stats.evicted = meshCache.evicted + this.atlas.cache.evicted;
    stats.hotEvicted = meshCache.hotEvicted + this.atlas.cache.hotEvicted;
    stats.errorScale = this.#planner.errorScale;
    return stats;
  }

  contextFor({ allowOffline = true }: SourceTerms): BuiltInContext {
    const { ellipsoid, jobs, jobSettings } = this.#options;
    const settings = allowOffline ? jobSettings : { limits: jobSettings.limits };
    return createSourceContext(ellipsoid, jobs, settings, this.#lifetime.signal, () => this.invalidate());
  }

  viewsAhead(): readonly View[] {
    return this.settings.lookAhead ? this.#planner.motion.viewsAhead(this.clock.now()) : [];
  }

  setImagery(entries: readonly StackEntry[]): void {
    this.#stack.set(entries);
    this.invalidate();
  }

  setTerrain(terrain: TerrainSource | null): void {
    if (this.#lifetime.signal.aborted) return;
    this.#useTerrain(terrain);
    this.invalidate();
  }

  /** A stream is given no views while it is not visible. */
  addStream(stream: TileStream, isVisible: () => boolean = () => true): void {
    this.streams.push(stream);
    this.#planner.visibility.set(stream, isVisible);
    stream.warmUp();
    this.invalidate();
  }

  /** Disposes of the stream, and cancels its loads. */
  removeStream(stream: TileStream): void {
    const index = this.streams.indexOf(stream);
    if (index < 0) return;
    this.streams.splice(index, 1);
    stream.dispose();
    this.#planInBackground(0);
    this.invalidate();
  }

  invalidate(): void {
    if (this.#lifetime.signal.aborted) return;
    this.#isStale = true;
    this.#options.onNeedsFrame();
  }

  /** Does nothing, and returns false, if `views` is the same array as last time and nothing has arrived. */
  update(views: readonly View[]): boolean {
    if ((views === this.#views && !this.#isStale) || this.#lifetime.signal.aborted) return false;
    const { streams, scheduler } = this;
    if (views !== this.#views) this.#planner.motion.note(views, this.clock.now());
    this.#views = views;
    this.#isStale = false;
    this.#plan(isAnything);
    streams.forEach((stream, index) => stream.resolve(this.#planner.allowanceOf(index)));
    this.trimCache();

    const isWaitingForFrame = (load: Load): boolean => load.state === 'arrived' && isForScreen(load);
    if (scheduler.countWishes(isWaitingForFrame) > 0 || streams.some((stream) => stream.isAnimating)) this.invalidate();
    return true;
  }

  /** Loads views ahead of time, whether or not frames come. Returns a function that gives up. */
  preload(destination: Destination): () => void {
    this.#planner.destinations.add(destination);
    this.#planInBackground(0);
    return () => this.#planner.destinations.delete(destination) && this.#planInBackground(0);
  }

  /** Stops loading until the next frame. */
  pause(): void {
    this.#views = [];
    this.#isStale = true;
    this.#stopBackground();
    this.scheduler.beginWishes();
    this.scheduler.endWishes();
    if (this.#planner.destinations.size > 0) this.#planInBackground(0);
  }

  dispose(): void {
    this.#lifetime.abort();
    this.pause();
    this.scheduler.dispose();
    for (const stream of this.streams.splice(0)) stream.dispose();
    this.meshCache.clear();
    for (const destination of this.#planner.destinations) destination.onLoaded();
    this.#planner.destinations.clear();
  }

  get #ownBytes(): number {
    return this.streams.reduce((sum, stream) => sum + stream.ownBytes, 0);
  }

  #useTerrain(terrain: TerrainSource | null): void {
    const { surface } = this;
    if (terrain && surface) {
      surface.terrain.replace(terrain);
    } else if (terrain) {
      this.streams.unshift((this.surface = new SurfaceStream(terrain, this.#stack, this.atlas, this)));
    } else if (surface) {
      this.surface = undefined;
      this.removeStream(surface);
    }
  }

  #plan(mayAdmit: (load: Load) => boolean): void {
    const { scheduler, settings } = this;
    const planner = this.#planner;
    const now = this.clock.now();
    this.#stopBackground();
    this.frame++;
    this.meshCache.beginFrame(now);
    this.atlas.cache.beginFrame(now);

    // Meshes come in before selection, which their heights steer, and images after, when it is known what to evict.
    let uploaded = scheduler.admitArrivals(0, settings.uploadBudget, (load) => !isImage(load) && mayAdmit(load));
    planner.plan(this.#views);
    uploaded = scheduler.admitArrivals(uploaded, settings.uploadBudget, (load) => isImage(load) && mayAdmit(load));
    this.atlas.flush();
    this.pending = scheduler.countWishes((load) => load.isPending && isForScreen(load));

    const hasMoreToDo = uploaded > 0 && (scheduler.arrivalCount > 0 || planner.destinations.size > 0);
    if (hasMoreToDo) this.#planInBackground(BACKGROUND_SECONDS);
    else if (planner.isLookingAhead) this.#planInBackground(STOPPED_SECONDS);
  }

  /** Prefetching changes nothing on screen, so it goes on without asking for frames. */
  #planInBackground(seconds: number): void {
    const at = this.clock.now() + seconds;
    if (this.#lifetime.signal.aborted || (this.#background && this.#background.at <= at)) return;
    this.#stopBackground();
    const cancel = this.clock.after(seconds, () => {
      const { layout } = this.atlas;
      const { errorScale } = this.#planner;
      // With no views there is no frame to wait for, nor any picture to disturb.
      this.#plan((load) => this.#views.length === 0 || !this.scheduler.isWished(load) || !isForScreen(load));
      this.trimCache();
      if (layout !== this.atlas.layout || errorScale !== this.#planner.errorScale) this.invalidate();
    });
    this.#background = { at, cancel };
  }

  #stopBackground(): void {
    this.#background?.cancel();
    this.#background = undefined;
  }

  trimCache(): void {
    const { bytes, transitBytes, softMark } = this.budget;
    const ceiling = bytes - this.#ownBytes - Math.max(transitBytes, this.scheduler.transitBytes);
    this.meshCache.trim(softMark, ceiling, this.clock.now());
  }

  #noteChange(load: Load): void {
    // Height queries fill the cache whether or not frames come.
    if (load.state === 'resident') this.trimCache();
    const isWished = this.scheduler.isWished(load);
    if (isWished && isForScreen(load)) this.invalidate();
    // A camera that is under way brings its own frames, and a last plan when it stops.
    const isPrefetched = isWished && !isForScreen(load) && !this.#planner.isLookingAhead;
    if (isPrefetched || this.#planner.destinations.size > 0) this.#planInBackground(BACKGROUND_SECONDS);
  }
}

const isAnything = (): boolean => true;
const isImage = (load: Load): boolean => load instanceof ImageTile;
const isForScreen = (load: Load): boolean => load.priority >= Priority.onScreen;
