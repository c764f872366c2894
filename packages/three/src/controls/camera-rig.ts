import { Matrix4, Ray, Vector3, type OrthographicCamera, type PerspectiveCamera } from 'three';
import type { ControlledGlobe } from './controlled-globe';
import { cameraAxis, copyPose, createPose, isSamePose, transformPose } from './pose';

/** A point of the picture: −1 to 1 from left to right and from bottom to top. */
export interface ScreenPoint {
  x: number;
  y: number;
}

export const CENTRE: ScreenPoint = { x: 0, y: 0 };

/** An orthographic camera at a range shows what three's default 50° camera shows there. This is tan 25°. */
const HALF_HEIGHT_PER_RANGE = 0.46630765815;
/** How many ranges behind a tilted orthographic camera the ground at the foot of its picture can lie. */
const ORTHOGRAPHIC_DEPTH = 3;

/** Translates between a camera anywhere in the scene graph and a pose in the globe's ECEF frame. */
export class CameraRig {
  /** Filled by `read`, changed by the caller, and applied by `write`. */
  readonly pose = createPose();
  /** The pose that the camera really has. */
  readonly actual = createPose();
  readonly toWorld = new Matrix4();
  readonly toEcef = new Matrix4();
  readonly camera: PerspectiveCamera | OrthographicCamera;
  readonly #globe: ControlledGlobe;
  readonly #lastWorld = new Matrix4();
  #unitsPerMetre = 1;

  constructor(globe: ControlledGlobe, camera: PerspectiveCamera | OrthographicCamera) {
    this.#globe = globe;
    this.camera = camera;
  }

  /** Returns what, if anything, has changed the pose since the last read or write. */
  read(): 'camera' | 'globe' | undefined {
    const { camera, pose, actual } = this;
    this.#globe.getEcefToWorldMatrix(this.toWorld);
    this.toEcef.copy(this.toWorld).invert();
    this.#unitsPerMetre = this.toWorld.getMaxScaleOnAxis();
    camera.updateWorldMatrix(true, false);
    copyPose(transformPose(createPose(), this.toEcef.clone().multiply(camera.matrixWorld)), pose);
    if ('isOrthographicCamera' in camera) pose.orthographicRange = this.#rangeTimesZoom(camera) / camera.zoom;

    const mover = this.#lastWorld.equals(camera.matrixWorld) ? 'globe' : 'camera';
    const same = isSamePose(pose, actual);
    copyPose(pose, actual);
    this.#lastWorld.copy(camera.matrixWorld);
    return same ? undefined : mover;
  }

  /** Returns whether the camera moved. */
  write(): boolean {
    const { camera, pose } = this;
    if (isSamePose(pose, this.actual)) return false;
    const toParent = camera.parent?.matrixWorld.clone().invert().multiply(this.toWorld) ?? this.toWorld;
    const local = transformPose(copyPose(pose), toParent);
    camera.position.copy(local.position);
    camera.quaternion.copy(local.orientation);
    if ('isOrthographicCamera' in camera) {
      camera.zoom = this.#rangeTimesZoom(camera) / pose.orthographicRange;
      camera.updateProjectionMatrix();
    }
    if (!camera.matrixAutoUpdate) camera.updateMatrix();
    this.read();
    return true;
  }

  /** Takes metres. */
  setClipRange(near: number, far: number): void {
    const { camera } = this;
    // Orthographic depth is linear, so it costs little to see behind the camera too.
    near = (this.pose.orthographicRange ? -far : near) * this.#unitsPerMetre;
    far *= this.#unitsPerMetre;
    if (near === camera.near && far === camera.far) return;
    camera.near = near;
    camera.far = far;
    camera.updateProjectionMatrix();
  }

  /** Half the picture's width and height, for each metre of range. */
  halfExtent(): ScreenPoint {
    const { elements } = this.camera.projectionMatrix;
    const y = this.pose.orthographicRange ? HALF_HEIGHT_PER_RANGE : 1 / elements[5];
    return { x: (y * elements[5]) / elements[0], y };
  }

  /**
   * In ECEF. With no point it is the line of sight, which an off-axis camera does not have in the middle.
   * It reads only the projection's x and y rows, which are the same for every kind of depth buffer.
   */
  rayThrough(point?: ScreenPoint): Ray {
    const { pose } = this;
    const { elements } = this.camera.projectionMatrix;
    const range = pose.orthographicRange;
    const half = this.halfExtent();
    const right = point ? (point.x + elements[8] - elements[12]) * half.x : 0;
    const up = point ? (point.y + elements[9] - elements[13]) * half.y : 0;
    const offset = range ? cameraAxis(pose, right, up, ORTHOGRAPHIC_DEPTH).multiplyScalar(range) : new Vector3();
    const direction = range ? cameraAxis(pose, 0, 0, -1) : cameraAxis(pose, right, up, -1).normalize();
    return new Ray(offset.add(pose.position), direction);
  }

  /** The range from which the whole body fits in the picture, with a margin. */
  wholeGlobeRange(): number {
    const radius = this.#globe.ellipsoid.equatorialRadius;
    return this.rangeToFit(radius) - (this.pose.orthographicRange ? 0 : radius);
  }

  /** How far from a sphere's centre all of it shows. */
  rangeToFit(radius: number): number {
    const { x, y } = this.halfExtent();
    const tangent = 0.85 * Math.min(x || y, y);
    return this.pose.orthographicRange ? radius / tangent : radius * Math.hypot(1, 1 / tangent);
  }

  #rangeTimesZoom({ top, bottom }: OrthographicCamera): number {
    return (top - bottom) / 2 / HALF_HEIGHT_PER_RANGE / this.#unitsPerMetre;
  }
}
