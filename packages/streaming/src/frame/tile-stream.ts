import type { Place, View } from '@globe-tiles/core/internal';
import type { Credit } from '../sources/source';
import type { GlobeStats } from './stats';

/** What a plan takes of the budgets that all streams share. */
export interface Demand {
  /** Tiles to draw. */
  tiles: number;
  triangles: number;
  /** All that the plan holds in memory, CPU and GPU copies together, the imagery atlas aside. */
  bytes: number;
  /** Slots of the imagery atlas. */
  images: number;
}

/** Tiles that no view shows yet. */
export interface Prefetch {
  views: readonly View[];
  /** `Priority.destination` or `Priority.prefetch`. Wishes may add up to 1 to it. */
  priority: number;
  /** Bytes and images that may still be spent. Take from it, and wish for nothing that does not fit. */
  room: Demand;
  /** Add one for each wish that `isPending`. */
  pending: number;
}

/**
 * One tree on the path of a frame. The streamer calls `select`, perhaps several times, then `wish` and `prefetch`,
 * and then `resolve`. Between frames it may plan without resolving, to get on with prefetching.
 */
export interface TileStream {
  /** Memory that is in no cache, such as draw buffers. What is in `meshCache` is counted there. */
  readonly ownBytes: number;
  /** All of its memory that is on the GPU, cached or not. */
  readonly gpuBytes: number;
  /** The next frame would differ even if nothing moved or arrived, as in a fade. */
  readonly isAnimating: boolean;
  /** The credits of what is drawn. */
  readonly attributions: readonly Credit[];

  /** Opens its sources ahead of the first frame. */
  warmUp(): void;
  /**
   * Plans for views in ECEF, with its error target multiplied by `errorScale`. At `Infinity` it must succeed, with
   * the least that it can show. Otherwise it may give up past `maxTiles` by returning `undefined`. The demand must
   * not depend on what happens to be in memory, or a tight budget will reload in a loop.
   */
  select(views: readonly View[], errorScale: number, maxTiles: number): Demand | undefined;
  /**
   * Tells the scheduler what the last `select` needs, and the cache what is needed or still drawn. What it would
   * like beyond its demand comes out of `room`.
   */
  wish(room: Demand): void;
  prefetch(prefetch: Prefetch, errorScale: number): void;
  /** Chooses what to draw and puts it in the scene. With stand-ins it may pass its demand, but not its allowance. */
  resolve(allowance: Demand): void;
  /** Adds its tiles to `wanted`, `drawn`, `standingIn` and `triangles`. */
  measure(stats: GlobeStats): void;

  /** The height of its highest surface at a place, from what is in memory. */
  heightAt?(place: Place): number | undefined;
  /** The same from its most detailed tiles, whether or not frames are rendered. */
  sampleHeights?(places: readonly Place[]): Promise<(number | undefined)[]>;
  /** Takes its tiles out of the cache and frees them. */
  dispose(): void;
}

export function noDemand(): Demand {
  return { tiles: 0, triangles: 0, bytes: 0, images: 0 };
}
