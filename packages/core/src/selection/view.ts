import { frustumOf, type Frustum, type Matrix } from '../culling/frustum';
import { vec3, type Vec3 } from '../geodesy/coordinates';

/** A camera as the body sees it: plain f64 numbers, in ECEF metres. */
export interface View {
  eye: Vec3;
  /** A unit vector. */
  forward: Vec3;
  frustum: Frustum;
  isParallel: boolean;
  /** Pixels that one metre covers: at any distance if `isParallel`, else at one metre. */
  pixelScale: number;
}

export interface CameraPose {
  projection: Matrix;
  /** The low end of clip space's depth: −1 or 0. */
  lowestDepth: number;
  viewFromBody: Matrix;
  bodyFromView: Matrix;
  viewportHeight: number;
}

/** Nothing is taken to be nearer than this, so that a camera inside a tile's bounds wants a finite level. */
const NEAREST_DISTANCE = 0.1;

export function viewOf({ projection, lowestDepth, viewFromBody, bodyFromView, viewportHeight }: CameraPose): View {
  const isParallel = projection[11] === 0;
  const depthScale = Math.hypot(bodyFromView[8], bodyFromView[9], bodyFromView[10]);
  // A scaled group shrinks sizes and distances alike, which cancels out unless the rays are parallel.
  const unitsPerMetre = isParallel ? Math.hypot(viewFromBody[1], viewFromBody[5], viewFromBody[9]) : 1;
  return {
    eye: vec3(bodyFromView[12], bodyFromView[13], bodyFromView[14]),
    forward: vec3(-bodyFromView[8] / depthScale, -bodyFromView[9] / depthScale, -bodyFromView[10] / depthScale),
    frustum: frustumOf(projection, viewFromBody, lowestDepth),
    isParallel,
    pixelScale: (Math.abs(projection[5]) * viewportHeight * unitsPerMetre) / 2,
  };
}

/** Multiply a geometric error by this for its screen-space error. */
export function pixelsPerMetre(view: View, distance: number): number {
  return view.isParallel ? view.pixelScale : view.pixelScale / Math.max(distance, NEAREST_DISTANCE);
}
