import type { GlobeTiles } from '@globe-tiles/three';
import { Sky } from '@globe-tiles/three/tsl';
import { MathUtils, Vector3, type Camera, type Scene } from 'three/webgpu';

/** A sky whose sun travels with the camera, so that it is day wherever one looks. */
export class Daylight {
  readonly #globe: GlobeTiles;
  readonly #sky: Sky;

  constructor(scene: Scene, globe: GlobeTiles) {
    this.#globe = globe;
    this.#sky = new Sky(scene, globe, { haze: 2 });
  }

  /** The globe has no `origin`, so its centre is the world's, and its north pole is +Y. */
  update(camera: Camera): void {
    const up = camera.position.clone().normalize();
    const east = new Vector3(0, 1, 0).cross(up).normalize();
    const north = up.clone().cross(east);

    // Near the ground, a low sun in the west brings out the relief. From orbit, a high one lights most of the disc.
    const afternoon = up.clone().multiplyScalar(0.36).addScaledVector(east, -0.9).addScaledVector(north, 0.1);
    const overShoulder = new Vector3(-0.5, 0.35, 1).applyQuaternion(camera.quaternion);
    const inOrbit = MathUtils.smoothstep(this.#globe.worldToGeodetic(camera.position).height, 2e5, 4e6);
    this.#globe.worldToEcef(afternoon.lerp(overShoulder, inOrbit), this.#sky.sunDirection).normalize();
    this.#sky.sun.intensity = MathUtils.lerp(5.6, 3.4, inOrbit);
  }
}
