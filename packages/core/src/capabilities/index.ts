export * from './bounds';
export * from './crs';
export * from './service-exception';
export * from './tilejson';
export * from './tms';
export * from './wms';
export * from './wmts';
export type { TileMatrix } from './wmts-grid';
