export { resolveUri } from './resolve-uri';
export * from './tileset-stream';
export type * from './tileset-target';
