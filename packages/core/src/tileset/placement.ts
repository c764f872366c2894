// A tileset is selected in its own frame, so moving it changes no tile: the views move instead.
import type { Matrix } from '../culling/frustum';
import type { HorizonCap, Occluder } from '../culling/horizon';
import type { OrientedBox } from '../culling/oriented-box';
import { clamp, vec3, type Vec3 } from '../geodesy/coordinates';
import type { View } from '../selection/view';
import { applyAffine, largestScale } from './transform';
import { dot } from './volume-bounds';

export interface TilesetPlacement {
  ecefFromTileset: Matrix;
  tilesetFromEcef: Matrix;
  /** Left out where no body hides anything. */
  occluder: Occluder | undefined;
  /** Differs from that of every earlier placement, and from 0. */
  revision: number;
}

export function viewInTileset(view: View, { ecefFromTileset, tilesetFromEcef }: TilesetPlacement): View {
  const frustum = new Float64Array(view.frustum.length);
  for (let plane = 0; plane < frustum.length; plane += 4) {
    for (let column = 0; column < 4; column++) {
      for (let row = 0; row < 4; row++) {
        frustum[plane + column] += view.frustum[plane + row] * ecefFromTileset[4 * column + row];
      }
    }
    const length = Math.hypot(frustum[plane], frustum[plane + 1], frustum[plane + 2]) || 1;
    for (let column = 0; column < 4; column++) frustum[plane + column] /= length;
  }
  const { eye, forward, isParallel, pixelScale } = view;
  return {
    ...view,
    eye: applyAffine(tilesetFromEcef, eye.x, eye.y, eye.z, 1),
    forward: unit(applyAffine(tilesetFromEcef, forward.x, forward.y, forward.z, 0)),
    frustum,
    pixelScale: isParallel ? pixelScale * largestScale(ecefFromTileset) : pixelScale,
  };
}

/** What a body hides is convex, so a box is hidden when its corners are. This cap holds what each of them sees. */
export function capOfBox(
  { center, axes, halfSize }: OrientedBox,
  { occluder, ecefFromTileset }: TilesetPlacement,
): HorizonCap | undefined {
  if (!occluder) return undefined;
  const { equatorialRadius, polarRadius } = occluder.ellipsoid;
  const squeezed = ({ x, y, z }: Vec3, length: number, weight: number): Vec3 => {
    const ecef = applyAffine(ecefFromTileset, x * length, y * length, z * length, weight);
    ecef.x /= equatorialRadius + occluder.height;
    ecef.y /= equatorialRadius + occluder.height;
    ecef.z /= polarRadius + occluder.height;
    return ecef;
  };
  const middle = squeezed(center, 1, 1);
  const direction = unit(middle);
  const first = squeezed(axes[0], halfSize.x, 0);
  const second = squeezed(axes[1], halfSize.y, 0);
  const third = squeezed(axes[2], halfSize.z, 0);
  const corner = vec3();
  let leastCosine = 1;
  let furthest = 1;
  for (let bits = 0; bits < 8; bits++) {
    const a = bits & 1 ? 1 : -1;
    const b = bits & 2 ? 1 : -1;
    const c = bits & 4 ? 1 : -1;
    corner.x = middle.x + a * first.x + b * second.x + c * third.x;
    corner.y = middle.y + a * first.y + b * second.y + c * third.y;
    corner.z = middle.z + a * first.z + b * second.z + c * third.z;
    const length = Math.sqrt(dot(corner, corner));
    leastCosine = Math.min(leastCosine, dot(corner, direction) / length);
    furthest = Math.max(furthest, length);
  }
  const radius = Math.acos(clamp(leastCosine, -1, 1)) + Math.acos(1 / furthest);
  // A box about the body's centre gives no number at all.
  if (!(radius < Math.PI / 2)) return undefined;
  return { x: direction.x, y: direction.y, z: direction.z, cos: Math.cos(radius), sin: Math.sin(radius) };
}

function unit(vector: Vec3): Vec3 {
  const length = Math.sqrt(dot(vector, vector));
  return vec3(vector.x / length, vector.y / length, vector.z / length);
}
