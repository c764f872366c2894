import type { GlobeTiles, TileLayer } from '@globe-tiles/three';
import { useSyncExternalStore } from 'react';
import { useNearestMounted } from './mounted-globes';
import { NOT_STARTED, progressStoreOf, type GlobeProgress, type ProgressStore } from './progress-store';

const NO_GLOBE: ProgressStore = { subscribe: () => () => {}, read: () => NOT_STARTED };

/**
 * Follows a globe's loading, from inside the canvas or outside it.
 * @param globe Default: the enclosing globe, or else the first in the canvas or, outside one, on the page.
 */
export function useGlobeProgress(globe?: GlobeTiles | TileLayer | null): GlobeProgress {
  const nearest = useNearestMounted(globe);
  const streamed = globe ?? nearest?.streamed;
  const { subscribe, read } = streamed ? progressStoreOf(streamed) : NO_GLOBE;
  return useSyncExternalStore(subscribe, read, NO_GLOBE.read);
}
