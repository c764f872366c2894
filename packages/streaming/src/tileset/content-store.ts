import type { TilesetTile } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import { Lifetime } from '../scheduling/lifetime';
import type { BuiltInContext } from '../sources/source';
import type { JobModule } from '../workers/job-module';
import { ContentLoad } from './content-load';
import { CostEstimates } from './cost-estimates';
import type { Drawable, TilesetTarget } from './tileset-target';
import type { TilesetJobInput, TilesetJobResult } from './tileset.job';

const tilesetJob: JobModule<TilesetJobInput, TilesetJobResult> = {
  name: 'tileset',
  script: () => JOB_SCRIPTS.tileset,
  load: () => import('./tileset.job'),
};

const TEARDOWNS_AT_ONCE = 8;
const TEARDOWN_SECONDS = 1 / 60;

/** What the loads of one tileset share, and all that they hold. */
export class ContentStore {
  readonly estimates = new CostEstimates();
  /** Those with a result, taken in or not. */
  readonly holders = new Set<ContentLoad>();
  /** Those that a height query is using. */
  readonly pinned = new Set<ContentLoad>();
  /** By how much drawables have grown since the cache was told their size. */
  grownBytes = 0;
  /** Some content has had a copyright line. In most tilesets none does, and frames need not look. */
  hasCredits = false;
  /** The most that the cache and this store may hold, for a teardown to be put off. */
  allowedBytes = 0;

  private readonly lifetime = new Lifetime();
  private readonly retired: Drawable[] = [];
  private retiredBytes = 0;
  private stopTeardowns: (() => void) | undefined;
  private knownSharedBytes = 0;

  constructor(
    readonly services: Services,
    readonly target: TilesetTarget,
    /** The globe's until the tileset is found, and then one with the access that it needs. */
    public context: BuiltInContext,
  ) {}

  get isDisposed(): boolean {
    return this.lifetime.isOver;
  }

  /** Memory that the cache does not count. */
  get ownBytes(): number {
    return this.isDisposed ? 0 : this.target.sharedBytes + this.grownBytes + this.retiredBytes;
  }

  get gpuBytes(): number {
    let bytes = this.isDisposed ? 0 : this.target.sharedGpuBytes;
    for (const { drawable, state } of this.holders) if (drawable && state === 'resident') bytes += drawable.gpuBytes;
    return bytes;
  }

  loadsOf(tile: TilesetTile): readonly ContentLoad[] {
    const { references } = tile.description;
    if (tile.contents.length < references.length) {
      tile.contents = references.map((reference) => new ContentLoad(tile, reference, this));
    }
    return tile.contents as readonly ContentLoad[];
  }

  read(input: TilesetJobInput, signal: AbortSignal): Promise<TilesetJobResult> {
    return this.context.runModule(tilesetJob, input, signal);
  }

  whileAlive<Result>(signal: AbortSignal, work: (signal: AbortSignal) => Promise<Result>): Promise<Result | undefined> {
    return this.lifetime.run(signal, work);
  }

  /** What the target has come to share since this was last asked. It counts toward the tile that brought it. */
  takeNewSharedBytes(): number {
    const before = this.knownSharedBytes;
    this.knownSharedBytes = this.target.sharedBytes;
    return Math.max(0, this.knownSharedBytes - before);
  }

  /** Frees a drawable: in its turn if there is room for it to wait, so that no one frame frees hundreds. */
  retire(drawable: Drawable): void {
    this.retired.push(drawable);
    this.retiredBytes += drawable.bytes;
    this.tearDown(0);
  }

  /** Frees `count` of the retired drawables, and as many more as the budget has no room for. */
  tearDown(count: number): void {
    const { meshCache, clock } = this.services;
    while (this.retired.length > 0 && (count-- > 0 || meshCache.bytes + this.ownBytes > this.allowedBytes)) {
      const drawable = this.retired.pop() as Drawable;
      const shared = this.target.sharedBytes;
      this.retiredBytes -= drawable.bytes;
      drawable.dispose();
      this.knownSharedBytes -= shared - this.target.sharedBytes;
    }
    if (this.retired.length === 0 || this.stopTeardowns) return;
    this.stopTeardowns = clock.after(TEARDOWN_SECONDS, () => {
      this.stopTeardowns = undefined;
      this.tearDown(TEARDOWNS_AT_ONCE);
    });
  }

  dispose(): void {
    this.lifetime.end();
    for (const load of this.holders) load.drop();
    this.tearDown(Infinity);
    this.stopTeardowns?.();
  }
}
