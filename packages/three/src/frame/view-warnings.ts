import type { Ellipsoid } from '@globe-tiles/core';
import type { View } from '@globe-tiles/core/internal';

/** Metres: below any sea floor. */
const DEEPEST_GROUND = -12_000;

/** Says, once each, why a new user sees nothing. */
export class ViewWarnings {
  readonly #given = new Set<string>();
  readonly #ellipsoid: Ellipsoid;

  constructor(ellipsoid: Ellipsoid) {
    this.#ellipsoid = ellipsoid;
  }

  check(view: View, seesNoTiles: boolean): void {
    const { eye, isParallel } = view;
    const { height } = this.#ellipsoid.ecefToGeodetic(eye);
    const radius = Math.round(this.#ellipsoid.equatorialRadius);
    if (!isParallel && height < Math.max(DEEPEST_GROUND, -radius / 2)) {
      const cure = 'Use GlobeControls, give the globe an origin, or place the camera with globe.geodeticToWorld().';
      this.#warn(`The camera is inside the body, whose radius is ${radius} m. ${cure}`);
    } else if (seesNoTiles && height > farDistance(view)) {
      this.#warn(
        'The far plane cuts off the whole globe. Raise camera.far (1e8 m shows all of the Earth), or use GlobeControls.',
      );
    }
  }

  #warn(message: string): void {
    if (!this.#given.has(message)) console.warn(`GlobeTiles: ${message}`);
    this.#given.add(message);
  }
}

/** The far plane is one of the last two, whichever way depth runs: the one that faces the camera. */
function farDistance({ eye, forward, frustum }: View): number {
  for (const at of [16, 20]) {
    const [x, y, z, offset] = frustum.subarray(at);
    if (x * forward.x + y * forward.y + z * forward.z < 0) return x * eye.x + y * eye.y + z * eye.z + offset;
  }
  return Infinity;
}
