import type { Ellipsoid, GlobeTilesError, Place, View } from '@globe-tiles/core/internal';
import { ImageAtlas, type AtlasStorage } from '../imagery/image-atlas';
import { ImageTile } from '../imagery/image-tile';
import { divideBudget, type BudgetShares } from '../memory/budget';
import { TileCache, type Cached } from '../memory/tile-cache';
import type { Clock } from '../scheduling/clock';
import type { Load } from '../scheduling/load';
import { disposedError, Scheduler } from '../scheduling/scheduler';
import type { ImagerySource, SourceContext, TerrainSource } from '../sources/source';
import type { DrawnTile } from '../terrain/drawn-tile';
import { checkedPlace, type Ground } from '../terrain/heights';
import { SurfaceStream } from '../terrain/surface-stream';
import type { JobRunner, JobSettings } from '../workers/job';
import { fitBudget } from './fit-budget';
import type { DetailSettings, Services } from './services';
import { emptyStats, measureSurface, type GlobeStats } from './stats';

/** Where the drawn surface goes: the GPU, or a test's stand-in for it. */
export interface SurfaceTarget {
  readonly atlas: AtlasStorage;
  readonly cpuBytes: number;
  readonly gpuBytes: number;
  /** Shows exactly these tiles. Its buffers may keep spare room up to `maxBytes`, the atlas aside. */
  commit(tiles: readonly DrawnTile[], maxBytes: number): void;
}

export interface StreamerOptions {
  ellipsoid: Ellipsoid;
  terrain: TerrainSource | null;
  imagery: readonly ImagerySource[];
  memoryBudget: number;
  maxRequests: number;
  maxRequestsPerHost: number;
  settings: DetailSettings;
  jobSettings: JobSettings;
  clock: Clock;
  random: () => number;
  jobs: JobRunner;
  onError: (error: GlobeTilesError) => void;
  /** Another frame has work to do. */
  onNeedsFrame: () => void;
}

/** The path of a frame, with no renderer in it: select, plan, resolve, commit. */
export class Streamer implements Services {
  readonly clock: Clock;
  readonly context: SourceContext;
  readonly scheduler: Scheduler;
  readonly meshCache = new TileCache<Cached>();
  readonly shares: BudgetShares;
  readonly settings: DetailSettings;
  readonly surface: SurfaceStream | undefined;
  frame = 0;
  /** Loads that the last frame waits for. */
  pending = 0;

  private readonly figures = emptyStats();
  private readonly atlas: ImageAtlas;
  private readonly lifetime = new AbortController();
  private target: SurfaceTarget | undefined;
  private views: readonly View[] = [];
  private isStale = true;

  constructor(private readonly options: StreamerOptions) {
    const { clock, random, ellipsoid, terrain, imagery, jobs, jobSettings, maxRequests, maxRequestsPerHost } = options;
    this.clock = clock;
    this.settings = options.settings;
    this.shares = divideBudget(options.memoryBudget, terrain !== null && imagery.length > 0);
    const run = ((job, signal) =>
      jobs.run(job as Parameters<JobRunner['run']>[0], jobSettings, signal)) as SourceContext['run'];
    this.context = { ellipsoid, lifetime: this.lifetime.signal, run };
    this.scheduler = new Scheduler({
      clock,
      random,
      limits: { maxRequests, maxRequestsPerHost, maxTransitBytes: this.shares.transitBytes },
      onError: options.onError,
      onChange: (load) => this.noteChange(load),
    });
    this.atlas = new ImageAtlas(this);
    this.surface = terrain ? new SurfaceStream(terrain, imagery, this.atlas, this) : undefined;
  }

  /** The last views are shown in full, with nothing left to load, take in or fade. */
  get isSettled(): boolean {
    return !this.isStale && this.pending === 0;
  }

  get stats(): Readonly<GlobeStats> {
    const { figures, scheduler, meshCache, atlas, target } = this;
    figures.gpuBytes = target?.gpuBytes ?? 0;
    figures.bytes = this.fixedBytes + meshCache.bytes + scheduler.transitBytes;
    figures.queued = scheduler.countWishes(isQueued);
    figures.inFlight = scheduler.inFlight;
    figures.cancelled = scheduler.cancelled;
    figures.retried = scheduler.retried;
    figures.evicted = meshCache.evicted + atlas.cache.evicted;
    figures.hotEvicted = meshCache.hotEvicted + atlas.cache.hotEvicted;
    return figures;
  }

  /** Opens the sources ahead of the first frame. Their errors are reported as events. */
  warmUp(): void {
    for (const source of this.surface?.sources ?? []) this.scheduler.request(source as Load).catch(() => {});
  }

  /** Moves to other GPU storage. Meshes carry over; imagery was only on the GPU, and loads again. */
  attach(target: SurfaceTarget | undefined): void {
    this.target = target;
    this.atlas.attach(target?.atlas);
    this.surface?.drawn.forgetImagery();
    this.isStale = true;
  }

  /** Call when a setting has changed. */
  invalidate(): void {
    if (this.lifetime.signal.aborted) return;
    this.isStale = true;
    this.options.onNeedsFrame();
  }

  /** Does nothing, and returns false, if `views` is the same array as last time and nothing has arrived. */
  update(views: readonly View[]): boolean {
    if ((views === this.views && !this.isStale) || this.lifetime.signal.aborted) return false;
    const { scheduler, surface, settings } = this;
    const now = this.clock.now();
    this.views = views;
    this.frame++;
    this.meshCache.beginFrame(now);
    this.atlas.cache.beginFrame(now);

    // Meshes come in before selection, which their heights steer, and images after, when it is known what to evict.
    const uploaded = scheduler.admitArrivals(settings.uploadBudget, isNotImage);
    surface?.beginFrame(views);
    this.figures.errorScale = fitBudget((errorScale) => surface?.select(errorScale) ?? true);
    scheduler.beginWishes();
    surface?.wish();
    scheduler.endWishes();
    scheduler.admitArrivals(settings.uploadBudget - uploaded, isImage);
    surface?.resolve();
    this.commit();

    this.pending = scheduler.countWishes(isPending);
    this.isStale = scheduler.arrivalCount > 0 || surface?.drawn.isFading === true;
    if (this.isStale) this.options.onNeedsFrame();
    return true;
  }

  /** Stops loading until the next frame. */
  pause(): void {
    this.scheduler.beginWishes();
    this.scheduler.endWishes();
    this.isStale = true;
  }

  groundAt(place: Place): Ground | undefined {
    return this.surface?.groundAt(checkedPlace(place));
  }

  async sampleHeights(places: readonly Place[]): Promise<number[]> {
    if (this.lifetime.signal.aborted) throw disposedError();
    const checked = Array.from(places, checkedPlace);
    return this.surface && checked.length > 0 ? this.surface.mostDetailedHeights(checked) : checked.map(() => 0);
  }

  dispose(): void {
    this.lifetime.abort();
    this.scheduler.dispose();
    this.attach(undefined);
    this.meshCache.clear();
    this.surface?.dispose();
    this.measure();
  }

  /** Memory that evicting meshes does not free. */
  private get fixedBytes(): number {
    const { target, surface } = this;
    return (target ? target.cpuBytes + target.gpuBytes : 0) + (surface?.drawn.standInBytes ?? 0);
  }

  private commit(): void {
    const { surface, meshCache } = this;
    if (!surface) return;
    const held = meshCache.bytesInUse + surface.drawn.standInBytes;
    this.target?.commit(surface.drawn.tiles, this.shares.geometryBytes - held);
    this.trimCache();
    this.measure();
  }

  private measure(): void {
    if (this.surface) measureSurface(this.surface, this.context.ellipsoid, this.figures);
  }

  private trimCache(): void {
    const { transitBytes, cacheSoftMark } = this.shares;
    const ceiling = this.options.memoryBudget - this.fixedBytes - Math.max(transitBytes, this.scheduler.transitBytes);
    this.meshCache.trim(cacheSoftMark, ceiling, this.clock.now());
  }

  private noteChange(load: Load): void {
    // Height queries fill the cache whether or not frames come.
    if (load.state === 'resident') this.trimCache();
    if (this.scheduler.isWished(load)) this.invalidate();
  }
}

const isImage = (load: Load): boolean => load instanceof ImageTile;
const isNotImage = (load: Load): boolean => !isImage(load);
const isPending = (load: Load): boolean => load.isPending;
const isQueued = (load: Load): boolean => load.state === 'idle';
