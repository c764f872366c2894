export type { LocatedTileset } from '../tileset/locate-tileset';
export type { ManifestStreamOptions } from './manifest-opening';
export { countManifest } from './manifest-stats';
export { ManifestStream } from './manifest-stream';
export type * from './manifest-target';
