// Shared between the GlobeTiles packages, which are versioned together. Not public API.
export type { DetailSettings } from './frame/services';
export { Streamer, type SurfaceTarget } from './frame/streamer';
export type { Covers, Drape } from './imagery/drape';
export { COVER_SIDE, overlap } from './imagery/footprint';
export type { AtlasStorage } from './imagery/image-atlas';
export * from './imagery/image-pixels';
export type { Cover } from './imagery/imagery-layer';
export { DEFAULT_MEMORY_BUDGET, MIN_MEMORY_BUDGET } from './memory/budget';
export { DEFAULT_INPUT_LIMITS } from './network/limits';
export { systemClock } from './scheduling/clock';
export { smoothTerrain } from './sources/smooth-terrain';
export type { DrawnTile } from './terrain/drawn-tile';
export { leaseWorkers } from './workers/shared-workers';
