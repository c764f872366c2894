export { TilesetLayer, type TilesetLayerEventMap, type TilesetPick, type TilesetStats } from './tileset-layer';
export type { Planting, TilesetLayerOptions } from './tileset-options';
export type { TileEvent } from './tileset-scene';
