import type { Vec3 } from '@globe-tiles/core/internal';
import { BYTES_PER_COLLIDER, BYTES_PER_TRIANGLE, type Want } from './collider-shape';

/** A sphere in ECEF. */
export interface Region {
  center: Vec3;
  radius: number;
}

/** The colliders that some regions want at one level of detail, and what they would cost. */
export class RegionPlan {
  readonly wants: Want[] = [];
  bytes = 0;

  constructor(
    readonly regions: readonly Region[],
    private readonly maxError: number,
    /** Above 1 when the regions do not fit as they are. */
    readonly errorScale: number,
    private readonly maxBytes: number,
  ) {}

  /** A descent gives up when it does not. The coarsest plan always goes to its end. */
  get fits(): boolean {
    return this.bytes <= this.maxBytes || this.errorScale === Infinity;
  }

  /** Metres of error that a tile may have, this far from the middle of a region. Far tiles give way first. */
  allowedError(distance: number): number {
    return this.maxError + (this.errorScale - 1) * (0.01 + distance / 1000);
  }

  add(want: Want, triangles: number): void {
    this.wants.push(want);
    this.bytes += BYTES_PER_COLLIDER + BYTES_PER_TRIANGLE * triangles;
  }
}
