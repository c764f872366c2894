import type { GlobeTiles } from '@globe-tiles/three';
import { DirectionalLight, HemisphereLight, MathUtils, Vector3, type Camera, type Scene } from 'three/webgpu';

/** A sun that travels with the camera, so that it is day wherever one looks. */
export class Daylight {
  readonly #sun = new DirectionalLight(0xffecd2);
  readonly #skylight = new HemisphereLight(0x9dbfff, 0x4a4036, 0.75);

  constructor(scene: Scene) {
    scene.add(this.#sun, this.#skylight);
  }

  /** The globe has no `origin`, so its centre is the world's, and its north pole is +Y. */
  update(globe: GlobeTiles, camera: Camera): void {
    const up = camera.position.clone().normalize();
    const east = new Vector3(0, 1, 0).cross(up).normalize();
    const north = up.clone().cross(east);

    // Near the ground, a low sun in the west brings out the relief. From orbit, a high one lights most of the disc.
    const afternoon = up.clone().multiplyScalar(0.36).addScaledVector(east, -0.9).addScaledVector(north, 0.1);
    const overShoulder = new Vector3(-0.5, 0.35, 1).applyQuaternion(camera.quaternion);
    const inOrbit = MathUtils.smoothstep(globe.worldToGeodetic(camera.position).height, 2e5, 4e6);
    this.#sun.position.lerpVectors(afternoon, overShoulder, inOrbit);
    this.#sun.intensity = MathUtils.lerp(5.6, 3.4, inOrbit);
    this.#skylight.position.copy(up);
  }
}
