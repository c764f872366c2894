// Shared between the GlobeTiles packages, which are versioned together. Not public API.
export * from './errors/globe-tiles-error';
export * from './geodesy/coordinates';
export * from './geodesy/east-north-up';
export * from './geodesy/ellipsoid';
export * from './tiling/tiling';
