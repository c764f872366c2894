export type { ManifestSource } from '@globe-tiles/streaming';
export type { ManifestLayerEventMap, ManifestTileEvent } from './manifest-events';
export { ManifestLayer, type ManifestPick, type ManifestStats } from './manifest-layer';
export type { ManifestLayerOptions } from './manifest-options';
