export type { GoogleOptions } from './google';
export { googleImagery, type GoogleImageryOptions, type GoogleMapStyle } from './google-imagery';
export { googleTileset } from './google-tileset';
export { ION_ASSETS, ionImagery, ionTerrain, ionTileset, type IonImageryOptions } from './ion';
export type { IonOptions } from './ion-endpoint';
export { mapTilerImagery, mapTilerTerrain, mapTilerTerrainRgb, type MapTilerOptions } from './maptiler';
export { osmImagery } from './osm';
export type { ProviderOptions } from './service';
