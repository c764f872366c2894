import type { BudgetShares } from '../memory/budget';
import type { Cached, TileCache } from '../memory/tile-cache';
import type { Clock } from '../scheduling/clock';
import type { Scheduler } from '../scheduling/scheduler';
import type { SourceContext } from '../sources/source';

/** The settings that may change from frame to frame. */
export interface DetailSettings {
  maxScreenSpaceError: number;
  maxTiles: number;
  maxTriangles: number;
  /** Bytes of new tiles that one frame takes in. */
  uploadBudget: number;
  /** Seconds. */
  fadeDuration: number;
}

/** What all the trees of one globe share. */
export interface Services {
  readonly clock: Clock;
  readonly context: SourceContext;
  readonly scheduler: Scheduler;
  readonly meshCache: TileCache<Cached>;
  readonly shares: BudgetShares;
  readonly settings: DetailSettings;
  /** Counts the frames in which anything changed. */
  readonly frame: number;
}
