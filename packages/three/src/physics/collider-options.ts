import { GlobeTilesError, type Vec3 } from '@globe-tiles/core';

/** A sphere in world space, such as a `THREE.Sphere`. It is read afresh in each update. */
export interface ColliderRegion {
  center: Vec3;
  radius: number;
}

/** The options of a `ColliderFeed`. */
export interface ColliderFeedOptions {
  /** Where colliders are wanted, on screen or not. The array is kept, and may change. Default: what is drawn. */
  regions?: readonly ColliderRegion[];
  /** Metres of error that a collider in a region may have. Default: 0, for the most detailed tiles. */
  maxError?: number;
  /** Whether layers have colliders too. Default: true. */
  layers?: boolean;
}

export function checkMaxError(metres: number): number {
  if (typeof metres === 'number' && metres >= 0) return metres;
  throw new GlobeTilesError('invalid-argument', `maxError must be 0 or more metres, but got ${metres}.`);
}

export function checkRegions(regions: readonly ColliderRegion[]): readonly ColliderRegion[] {
  const given: unknown = regions;
  if (!Array.isArray(given)) {
    throw new GlobeTilesError('invalid-argument', 'regions must be an array of { center, radius }.');
  }
  regions.forEach((region: Partial<ColliderRegion> | null, index) => {
    const { center, radius = NaN } = region ?? {};
    if (center && Number.isFinite(center.x + center.y + center.z + radius) && radius >= 0) return;
    const rule = 'a center with a finite x, y and z, and a finite radius of 0 or more';
    throw new GlobeTilesError('invalid-argument', `regions[${index}] needs ${rule}.`);
  });
  return regions;
}
