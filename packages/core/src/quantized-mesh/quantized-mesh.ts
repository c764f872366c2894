import type { Vec3 } from '../geodesy/coordinates';

/** `u`, `v` and `height` run from 0 to this. */
export const QUANTIZED_MAX = 32767;

/** A quantized-mesh-1.0 tile, with its delta and high-water codes undone. */
export interface QuantizedMesh {
  /** ECEF. Like the sphere and the horizon point, it is passed on unchecked: real tiles get all three wrong. */
  center: Vec3;
  /** Metres at `height` 0. */
  minHeight: number;
  /** Metres at `height` 32767. */
  maxHeight: number;
  boundingSphere: { center: Vec3; radius: number };
  /** In ECEF divided by the ellipsoid's radii. */
  horizonPoint: Vec3;
  /** West to east. */
  u: Uint16Array;
  /** South to north, linear in latitude whatever the projection. */
  v: Uint16Array;
  height: Uint16Array;
  /** Three a triangle, counter-clockwise from above. */
  indices: Uint16Array | Uint32Array;
  /** The vertices on each edge, as the tile lists them: often unsorted, and sometimes wrong. */
  edges: Record<'west' | 'south' | 'east' | 'north', Uint16Array | Uint32Array>;
  /** Oct-encoded ECEF normals, two bytes a vertex. */
  normals?: Uint8Array;
  /** One byte, or 256 × 256 from the north-west corner. 0 is land and 255 is water. */
  waterMask?: Uint8Array;
  metadata?: Record<string, unknown>;
  unknownExtensions: { id: number; data: Uint8Array }[];
}
