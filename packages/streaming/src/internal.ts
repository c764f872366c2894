// Shared between the GlobeTiles packages, which are versioned together. Not public API.

// First, so that a bundle has the workers' text beside the core code that it repeats. That saves 2 kB in gzip.
export { leaseWorkers } from './workers/shared-workers';

export * from './content/index';
export { attributionsOf } from './credits/attributions';
export * from './frame/height-queries';
export * from './frame/services';
export * from './frame/streamer';
export * from './frame/tile-stream';
export type { Covers, Drape } from './imagery/drape';
export { COVER_SIDE, overlap } from './imagery/footprint';
export type { AtlasStorage, SlotMove } from './imagery/image-atlas';
export * from './imagery/image-pixels';
export type { StackEntry } from './imagery/imagery-stack';
export type { Cover } from './imagery/imagery-layer';
export * from './manifest/index';
export { DEFAULT_MEMORY_BUDGET, MAX_LAYERS, MIN_MEMORY_BUDGET } from './memory/memory-budget';
export * from './memory/tile-cache';
export { DEFAULT_INPUT_LIMITS } from './network/limits';
export * from './network/urls';
export * from './offline/clear';
export type { OfflineSettings } from './offline/offline-store';
export * from './physics/index';
export * from './queries/index';
export * from './scheduling/clock';
export * from './scheduling/load';
export { isWorthRetrying } from './scheduling/retry';
export * from './scheduling/watchdog';
export type { Credit, BuiltInContext } from './sources/source';
export type { DrawnTile } from './terrain/drawn-tile';
export { checkedPlace } from './terrain/heights';
export type { SurfaceTarget } from './terrain/surface-stream';
export * from './tileset/index';
