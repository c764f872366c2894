export type { Attribution } from './credits/attributions';
export type { AttributionPart } from './credits/parse-credit';
export * from './elevation/index';
export type { HeightOptions } from './frame/height-queries';
export type { GlobeStats } from './frame/stats';
export type { Fetch } from './network/access';
export type { InputLimits } from './network/limits';
export { clearOfflineCache } from './offline/clear';
export * from './providers/index';
export * from './rasters/index';
export { earthImagery, earthTerrain } from './sources/earth';
export { quantizedMesh } from './sources/quantized-mesh';
export type { ImagerySource, ImageryTiles, TileImage } from './sources/imagery-source';
export type {
  Credit,
  SourceContext,
  SourceOptions,
  SourceRequest,
  SourceTerms,
  SourceTile,
  TileRequest,
} from './sources/source';
export { smoothTerrain } from './sources/smooth-terrain';
export type {
  BuiltInTerrain,
  OpenTerrain,
  TerrainFormat,
  TerrainGrid,
  TerrainSource,
  TerrainTileData,
  TerrainTiles,
} from './sources/terrain-source';
export { xyzImagery, type XyzImageryOptions } from './sources/xyz-imagery';
export type { TilesetLocation, TilesetSource } from './sources/tileset-source';
export type { Ground } from './terrain/heights';
export type { ManifestSource } from './manifest/manifest-source';
