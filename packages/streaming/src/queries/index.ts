export { mostDetailedHit, type DetailedRayOptions } from './detailed-ray';
export { stationsAlong } from './path-stations';
