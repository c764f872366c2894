import type { Ellipsoid } from '@globe-tiles/core';
import type { View } from '@globe-tiles/core/internal';

/** Metres: below any sea floor. */
const DEEPEST_GROUND = -12_000;

/** Says, once each, why a new user sees nothing. `given` holds what has been said. */
export function warnOfView(view: View, ellipsoid: Ellipsoid, seesNoTiles: boolean, given: Set<string>): void {
  const message = faultOf(view, ellipsoid, seesNoTiles);
  if (!message || given.has(message)) return;
  given.add(message);
  console.warn(`GlobeTiles: ${message}`);
}

function faultOf(view: View, ellipsoid: Ellipsoid, seesNoTiles: boolean): string | undefined {
  const { height } = ellipsoid.ecefToGeodetic(view.eye);
  const radius = Math.round(ellipsoid.equatorialRadius);
  if (!view.isParallel && height < Math.max(DEEPEST_GROUND, -radius / 2)) {
    const cure = 'Use GlobeControls, give the globe an origin, or place the camera with globe.geodeticToWorld().';
    return `The camera is inside the body, whose radius is ${radius} m. ${cure}`;
  }
  if (!seesNoTiles || height <= farDistance(view)) return undefined;
  return 'The far plane cuts off the whole globe. Raise camera.far (1e8 m shows all of the Earth), or use GlobeControls.';
}

/** The far plane is one of the last two, whichever way depth runs: the one that faces the camera. */
function farDistance({ eye, forward, frustum }: View): number {
  for (const at of [16, 20]) {
    const [x, y, z, offset] = frustum.subarray(at);
    if (x * forward.x + y * forward.y + z * forward.z < 0) return x * eye.x + y * eye.y + z * eye.z + offset;
  }
  return Infinity;
}
