import type { Ellipsoid, Place } from '@globe-tiles/core/internal';
import { Ray, Raycaster, Sphere, Vector3 } from 'three';
import type { CameraRig } from './camera-rig';
import { movingFloor, restingFloor, type GroundSample } from './clearance';
import type { ControlledGlobe } from './controlled-globe';
import { setHeight } from './pose';

/** The terrain as the controls meet it, in ECEF. */
export class Ground {
  readonly ellipsoid: Ellipsoid;
  readonly #globe: ControlledGlobe;
  readonly #rig: CameraRig;

  constructor(globe: ControlledGlobe, rig: CameraRig) {
    this.ellipsoid = globe.ellipsoid;
    this.#globe = globe;
    this.#rig = rig;
  }

  /** With no tile in memory, the ellipsoid stands in, as unsure as a root tile. */
  sample({ lon, lat }: Place): GroundSample {
    return this.#globe.groundAt(lon, lat) ?? { height: 0, error: this.ellipsoid.equatorialRadius / 80 };
  }

  /** The ground under the camera. It is always some way below, even if a coarse tile says otherwise. */
  beneath(): Vector3 {
    const place = this.ellipsoid.ecefToGeodetic(this.#rig.pose.position);
    const surface = this.sample(place).height;
    const height = surface < place.height ? surface : place.height - 100;
    return this.ellipsoid.geodeticToEcef({ ...place, height }, new Vector3());
  }

  /** Where a ray meets what is drawn or, failing that, level ground. */
  pick(ray: Ray): Vector3 | undefined {
    const { camera, toWorld, toEcef } = this.#rig;
    const raycaster = new Raycaster();
    raycaster.ray.copy(ray).applyMatrix4(toWorld);
    raycaster.camera = camera;
    raycaster.layers = camera.layers;
    // Lines and points are hit from a world unit away, which on a scaled globe may be a continent.
    const hit = raycaster
      .intersectObject(this.#globe)
      .find(({ object }) => !('isLine' in object || 'isPoints' in object || 'isSprite' in object));
    if (hit) return hit.point.clone().applyMatrix4(toEcef);

    const { equatorialRadius, polarRadius } = this.ellipsoid;
    const { height } = this.ellipsoid.ecefToGeodetic(this.beneath());
    const radii = new Vector3(equatorialRadius, equatorialRadius, polarRadius).addScalar(height);
    const scaled = new Ray(ray.origin.clone().divide(radii), ray.direction.clone().divide(radii).normalize());
    return scaled.intersectSphere(new Sphere(new Vector3(), 1), new Vector3())?.multiply(radii);
  }

  /** Lifts `position` clear of the terrain, and returns whether it had to. `start` is where it has moved from. */
  lift(position: Vector3, start?: Vector3): boolean {
    const place = this.ellipsoid.ecefToGeodetic(position);
    const before = start && this.ellipsoid.ecefToGeodetic(start);
    const ground = this.sample(place);
    const floor = before ? movingFloor(ground, this.sample(before), before.height) : restingFloor(ground);
    if (place.height > floor - 1e-6) return false;
    setHeight(this.ellipsoid, position, floor);
    return true;
  }
}
