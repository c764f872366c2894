import type { GlobeTiles, TileLayer } from '@globe-tiles/three';

/** How far the loading of the current view has come. */
export interface GlobeProgress {
  /** From 0 to 1, for the loading since the globe was last settled. */
  readonly progress: number;
  /** The view is shown in full. */
  readonly settled: boolean;
}

/** A globe, or a layer in a scene that has none. */
export type Streamed = GlobeTiles | TileLayer;

export interface ProgressStore {
  subscribe: (onChange: () => void) => () => void;
  read: () => GlobeProgress;
}

export const NOT_STARTED: GlobeProgress = { progress: 0, settled: false };
const DONE: GlobeProgress = { progress: 1, settled: true };

const stores = /* @__PURE__ */ new WeakMap<Streamed, ProgressStore>();

/** It listens for as long as the globe lives, so that a component that mounts late starts from the right figure. */
export function progressStoreOf(streamed: Streamed): ProgressStore {
  const known = stores.get(streamed);
  if (known) return known;
  const listeners = new Set<() => void>();
  let state = streamed.settled ? DONE : NOT_STARTED;
  function change(next: GlobeProgress): void {
    state = next;
    for (const listener of listeners) listener();
  }
  streamed.addEventListener('progress', ({ progress }) => change(progress < 1 ? { progress, settled: false } : DONE));
  streamed.addEventListener('settled', () => change(DONE));
  const store: ProgressStore = {
    subscribe(onChange) {
      listeners.add(onChange);
      return () => listeners.delete(onChange);
    },
    read: () => state,
  };
  stores.set(streamed, store);
  return store;
}
