export type { HeightOptions } from './frame/height-queries';
export type { GlobeStats } from './frame/stats';
export type { InputLimits } from './network/limits';
export { clearOfflineCache } from './offline/clear';
export { earthImagery, earthTerrain } from './sources/earth';
export { quantizedMesh } from './sources/quantized-mesh';
export type { ImagerySource, SourceTerms, TerrainSource } from './sources/source';
export { xyzImagery, type XyzImageryOptions } from './sources/xyz-imagery';
export type { Ground } from './terrain/heights';
