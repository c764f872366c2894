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
  earthImagery,
  earthTerrain,
  quantizedMesh,
  xyzImagery,
  type GlobeStats,
  type Ground,
  type ImagerySource,
  type InputLimits,
  type TerrainSource,
  type XyzImageryOptions,
} from '@globe-tiles/streaming';
export { GlobeControls, type FlyToOptions, type GlobeView } from './controls/globe-controls';
export { GlobeTiles } from './globe-tiles';
export type { GlobeTilesEventMap } from './globe/announcer';
export type { DebugView } from './globe/debug-view';
export type { GlobeTilesOptions, Shading } from './globe/options';
