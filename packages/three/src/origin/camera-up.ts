import { Vector3, type Matrix4, type Object3D } from 'three';

/** Radians: about a degree, or 110 km of the Earth. Further than this from +Y, an `up` was not meant to be +Y. */
const NEARLY_LEVEL = 0.0175;
/** Radians for each frame: a fiftieth of a pixel at 1,000 px from the middle of the picture. */
const CREEP = 2e-5;

/**
 * Looks after `camera.up`, from which `lookAt` and orbit controls take the camera's roll. Left at +Y it would roll the
 * picture at each turn of the frame, and simply carried it would point down on the far side of the planet. So it is
 * carried, and then creeps back to +Y.
 */
export class CameraUp {
  private isLeaning = false;

  constructor(
    private readonly camera: Object3D,
    private readonly globe: Object3D,
  ) {}

  carry(transform: Matrix4): void {
    const { up } = this.camera;
    const level = this.level();
    const wasLevel = up.angleTo(level) < NEARLY_LEVEL;
    up.transformDirection(transform);
    if (wasLevel && up.angleTo(level) >= NEARLY_LEVEL) up.copy(level);
    this.isLeaning = wasLevel;
  }

  /** `travel` is the angle at the body's centre that the camera has moved through. The creep must outrun it. */
  straighten(travel: number): void {
    if (!this.isLeaning) return;
    const { up } = this.camera;
    const level = this.level();
    const lean = up.distanceTo(level);
    const step = CREEP + 2 * travel;
    if (lean <= step) up.copy(level);
    else if (lean < NEARLY_LEVEL) up.lerp(level, step / lean).normalize();
    this.isLeaning = lean > step && lean < NEARLY_LEVEL;
  }

  private level(): Vector3 {
    return new Vector3(0, 1, 0).transformDirection(this.globe.matrixWorld);
  }
}
