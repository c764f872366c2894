export {
  Ellipsoid,
  GlobeTilesError,
  MARS,
  MOON,
  WGS84,
  type Geodetic,
  type GlobeTilesErrorCode,
  type Place,
  type Vec3,
} from '@globe-tiles/core';
export {
  clearOfflineCache,
  earthImagery,
  earthTerrain,
  quantizedMesh,
  xyzImagery,
  type GlobeStats,
  type Ground,
  type HeightOptions,
  type ImageryOptions,
  type ImagerySource,
  type ImageryTile,
  type ImageryTiles,
  type TileImage,
  type TileRequest,
  type InputLimits,
  type CustomSourceContext,
  type SourceOptions,
  type SourceRequest,
  type SourceTerms,
  type TerrainSource,
  type XyzImageryOptions,
} from '@globe-tiles/streaming';
export type { Feature, FeatureLook, FeatureStyle } from './content/tile-content';
export { GlobeControls, type FlyToOptions, type GlobeView } from './controls/globe-controls';
export type { PreloadOptions } from './frame/destination';
export { GlobeTiles } from './globe-tiles';
export type { GlobeTilesEventMap } from './globe/announcer';
export type { DebugView } from './globe/debug-view';
export type { GlobeTilesOptions, Imagery, ImageryEntry, OfflineCacheOptions, Shading } from './globe/options';
export * from './tileset/index';
