export {
  ManifestLayer,
  type ManifestLayerEventMap,
  type ManifestPick,
  type ManifestStats,
  type ManifestTileEvent,
} from './manifest-layer';
export type { ManifestLayerOptions } from './manifest-options';
export type { ManifestSource } from '@globe-tiles/streaming';
