/** Live figures. Counts of events run from the globe's creation; the rest describe the last frame. */
export interface GlobeStats {
  /** What counts against `memoryBudget`: tiles in memory and on their way, CPU and GPU copies together. */
  bytes: number;
  /** The part of `bytes` that is on the GPU. */
  gpuBytes: number;
  /** Tiles that the view wants. */
  wanted: number;
  drawn: number;
  /** Drawn tiles that are not yet what the view wants there. */
  standingIn: number;
  triangles: number;
  /** Loads that wait for their turn, or for a retry. */
  queued: number;
  inFlight: number;
  cancelled: number;
  retried: number;
  evicted: number;
  /** Evictions of tiles used in the last 4 s, which only a full budget forces. */
  hotEvicted: number;
  /** What the error target is multiplied by for the view to fit its budgets: 1 when it fits as it is. */
  errorScale: number;
  /** The worst screen-space error on screen that finer terrain would reduce, in pixels. */
  terrainError: number;
  /** The same for imagery. */
  imageryError: number;
}

export function emptyStats(): GlobeStats {
  const counts = { wanted: 0, drawn: 0, standingIn: 0, triangles: 0, queued: 0, inFlight: 0 };
  const events = { cancelled: 0, retried: 0, evicted: 0, hotEvicted: 0 };
  return { bytes: 0, gpuBytes: 0, ...counts, ...events, errorScale: 1, terrainError: 0, imageryError: 0 };
}
