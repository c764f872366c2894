import type { Occluder, View } from '@globe-tiles/core/internal';
import type { Cached, TileCache } from '../memory/tile-cache';
import type { Clock } from '../scheduling/clock';
import type { Scheduler } from '../scheduling/scheduler';
import type { BuiltInContext, SourceTerms } from '../sources/source';

/** The settings that may change from frame to frame. */
export interface DetailSettings {
  maxScreenSpaceError: number;
  memoryBudget: number;
  maxRequests: number;
  maxRequestsPerHost: number;
  maxTiles: number;
  maxTriangles: number;
  /** Bytes of new tiles that one frame takes in. */
  uploadBudget: number;
  /** Seconds. */
  fadeDuration: number;
  lookAhead: boolean;
  preloadRing: boolean;
}

/** What all the trees of one globe share. */
export interface Services {
  readonly clock: Clock;
  readonly context: BuiltInContext;
  readonly scheduler: Scheduler;
  /** Every tile but those of imagery, which have the atlas. */
  readonly meshCache: TileCache<Cached>;
  readonly settings: DetailSettings;
  /** What hides tiles behind the horizon. There is none without a surface. */
  readonly occluder: Occluder | undefined;
  /** Counts the plans that have been made. */
  readonly frame: number;
  /** The context for a source whose terms may keep its files out of the offline cache. */
  contextFor(terms: SourceTerms): BuiltInContext;
  /** Where the cameras that are under way are about to be. It is empty if `lookAhead` is off. */
  viewsAhead(): readonly View[];
  /** Asks for another frame, when something has changed that no load accounts for. */
  invalidate(): void;
}
