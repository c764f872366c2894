export type { DetailedRayOptions } from '@globe-tiles/streaming/internal';
export * from './height-profile';
export * from './place-under-pointer';
export * from './raycast-most-detailed';
