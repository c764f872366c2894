export { GlobeTilesError, type GlobeTilesErrorCode } from './errors/globe-tiles-error';
export type { Geodetic, Place, Vec3 } from './geodesy/coordinates';
export { Ellipsoid, MARS, MOON, WGS84 } from './geodesy/ellipsoid';
