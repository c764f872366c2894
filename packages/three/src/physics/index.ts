export * from './collider-feed';
export type { ColliderFeedOptions, ColliderRegion } from './collider-options';
