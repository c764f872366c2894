export { functionTerrain, type FunctionTerrainOptions } from './function-terrain';
export {
  pmtilesTerrain,
  terrainRgb,
  terrarium,
  type ImageTerrainOptions,
  type PmtilesTerrainOptions,
} from './image-terrain';
export { heightmapTiles, quantizedMeshTiles, type TerrainLayoutOptions } from './layout-terrain';
export { overlayTerrain, type OverlayTerrainOptions } from './overlay-terrain';
export { exaggerateTerrain, offsetTerrain } from './reshaped-terrain';
export type { TerrainOptions } from './tiled-source';
