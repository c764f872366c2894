export type { DecodeLimits } from './bytes/json';
export { GlobeTilesError, type GlobeTilesErrorCode, type GlobeTilesErrorDetails } from './errors/globe-tiles-error';
export type { Geodetic, Place, Rectangle, Vec3 } from './geodesy/coordinates';
export { Ellipsoid, MARS, MOON, WGS84 } from './geodesy/ellipsoid';
export { decodeQuantizedMesh } from './quantized-mesh/decode';
export { encodeQuantizedMesh } from './quantized-mesh/encode';
export type { QuantizedMesh } from './quantized-mesh/quantized-mesh';
export { sunDirection } from './sun/sun-direction';
