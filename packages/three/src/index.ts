export { GlobeTiles } from './globe-tiles';
export {
  Ellipsoid,
  GlobeTilesError,
  MARS,
  MOON,
  WGS84,
  type Geodetic,
  type GlobeTilesErrorCode,
  type GlobeTilesErrorDetails,
  type Place,
  type Rectangle,
  type Vec3,
} from '@globe-tiles/core';
export {
  clearOfflineCache,
  earthImagery,
  earthTerrain,
  quantizedMesh,
  geoJsonImagery,
  pmtilesImagery,
  singleImagery,
  tileJsonImagery,
  tmsImagery,
  wmsImagery,
  wmtsImagery,
  xyzImagery,
  type GlobeStats,
  type Ground,
  type HeightOptions,
  type GeoJsonFeature,
  type GeoJsonStyle,
  type GeoJsonStyler,
  type GeoJsonImageryOptions,
  type PmtilesImageryOptions,
  type SingleImageryOptions,
  type TileJsonImageryOptions,
  type TmsImageryOptions,
  type WmsImageryOptions,
  type WmtsImageryOptions,
  type ImageryOptions,
  type ImagerySource,
  type ImageryTiles,
  type TileImage,
  type TileRequest,
  type InputLimits,
  type Attribution,
  type AttributionPart,
  type SourceContext,
  type SourceOptions,
  type SourceRequest,
  type SourceTerms,
  type SourceTile,
  type Fetch,
  type TerrainSource,
  type XyzImageryOptions,
} from '@globe-tiles/streaming';
export {
  googleImagery,
  googleTileset,
  ION_ASSETS,
  ionImagery,
  ionTerrain,
  ionTileset,
  mapTilerImagery,
  mapTilerTerrain,
  mapTilerTerrainRgb,
  osmImagery,
  type Credit,
  type GoogleImageryOptions,
  type GoogleMapStyle,
  type GoogleOptions,
  type IonImageryOptions,
  type IonOptions,
  type MapTilerOptions,
  type ProviderOptions,
  type TilesetLocation,
  type TilesetSource,
} from '@globe-tiles/streaming';
export {
  exaggerateTerrain,
  functionTerrain,
  heightmapTiles,
  offsetTerrain,
  overlayTerrain,
  pmtilesTerrain,
  quantizedMeshTiles,
  smoothTerrain,
  terrainRgb,
  terrarium,
  type BuiltInTerrain,
  type FunctionTerrainOptions,
  type ImageTerrainOptions,
  type OpenTerrain,
  type OverlayTerrainOptions,
  type PmtilesTerrainOptions,
  type TerrainFormat,
  type TerrainGrid,
  type TerrainLayoutOptions,
  type TerrainOptions,
  type TerrainTileData,
  type TerrainTiles,
} from '@globe-tiles/streaming';
export { GeoAnchor, type GeoAnchorEventMap, type GeoAnchorOptions } from './anchors/geo-anchor';
export type { Feature, FeatureLook, FeatureStyle } from './content/tile-content';
export {
  GlobeControls,
  type FlyToOptions,
  type GlobeControlsEventMap,
  type GlobeView,
} from './controls/globe-controls';
export { AttributionControl } from './credits/attribution-control';
export type { PreloadOptions } from './frame/destination';
export type { GlobeTilesEventMap } from './globe/announcer';
export type { DebugView } from './globe/debug-view';
export type { EcefFrame, Origin } from './globe/local-frame';
export type { GlobeTilesOptions, Imagery, ImageryEntry, OfflineCacheOptions, Shading } from './globe/options';
export type { Renderer as GlobeRenderer } from './gpu/renderer';
export type { TileLayer } from './layers/tile-layer';
export type { Cargo } from './origin/carry';
export { FloatingOrigin, type FloatingOriginOptions } from './origin/floating-origin';
export type { ReanchorOptions } from './origin/origin-mover';
export * from './manifest/index';
export * from './physics/index';
export * from './queries/index';
export * from './tileset/index';
export { sunDirection } from '@globe-tiles/core';
export type { TerrainInputs, TerrainMaterial } from './materials/terrain-material';
